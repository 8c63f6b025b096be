function [wide, precision] = blocksJoin(blocks, height, widths, nameOf)
%BLOCKSJOIN Put cells side by side, after checking their sizes. [] and 0 stand for a zero block.
[blocks, precision] = blocksReal(blocks(:).', nameOf);
for k = find(cellfun('size', blocks, 1) ~= height | cellfun('size', blocks, 2) ~= widths)
    if ~isempty(blocks{k}) && ~isequal(blocks{k}, 0)
        error('blockgth:badSize', '%s is %d by %d, but must be %d by %d to fit the others.', ...
            nameOf(k), size(blocks{k}, 1), size(blocks{k}, 2), height, widths(k));
    end
    blocks{k} = zeros(height, widths(k));
end
wide = [blocks{:}];
end
