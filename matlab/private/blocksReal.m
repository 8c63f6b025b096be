function [blocks, precision] = blocksReal(blocks, nameOf)
%BLOCKSREAL Check that cells hold real matrices, and convert them to double.
%   The precision is that of the coarsest block. nameOf(k) names a block in an error.
plain = cellfun('isclass', blocks, 'double') & cellfun('isreal', blocks) ...
    & cellfun('ndims', blocks) == 2;
precision = eps;
for k = reshape(find(~plain), 1, [])
    precision = max(precision, argsRealMatrix(blocks{k}, nameOf(k)));
    blocks{k} = double(blocks{k});
end
end
