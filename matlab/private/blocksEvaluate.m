function [wide, precision] = blocksEvaluate(block, name, indices, height, width)
%BLOCKSEVALUATE The values of a function handle at some indices, side by side.
%   Without a size, the blocks are square, and the highest gives the size.
blocks = cell(1, numel(indices));
try
    for k = 1:numel(indices)
        blocks{k} = block(indices(k));
    end
catch problem
    first = '';
    if indices(k) < 0
        first = sprintf(' Note that k starts at %d.', indices(1));
    end
    error('blockgth:badInput', ['%s(%d) failed: %s. It must return a block for every k, and ' ...
        'zeros after the last one.%s'], name, indices(k), problem.message, first);
end
if nargin < 4
    height = max(1, max(cellfun('size', blocks, 1)));
    width = height;
end
[wide, precision] = blocksJoin(blocks, height, repmat(width, size(blocks)), ...
    @(k) sprintf('%s(%d)', name, indices(k)));
wide = full(wide);
end
