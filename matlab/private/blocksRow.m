function [wide, precision] = blocksRow(blocks, name, width)
%BLOCKSROW A list of blocks as one wide matrix, from a cell array, a 3-D array or a wide matrix.
%   The first block is square. The others have the given width, or are square if that is [].
if iscell(blocks) && ~isempty(blocks)
    if ~isvector(blocks)
        error('blockgth:badSize', '%s is a cell array of several rows and columns. Give a list.', name);
    end
    heights = cellfun('size', blocks(:).', 1);
    height = max([1, heights(find(heights > 1, 1))]);  % [] and 0 do not tell the size.
    if isempty(width)
        width = height;
    end
    [wide, precision] = blocksJoin(blocks, height, [height, repmat(width, 1, numel(blocks) - 1)], ...
        @(k) sprintf('Block %d of %s', k, name));
elseif isempty(blocks)
    error('blockgth:badSize', '%s is empty. Give its blocks.', name);
else
    if ndims(blocks) == 3
        if size(blocks, 2) ~= size(blocks, 1) || any(size(blocks, 2) ~= width)
            error('blockgth:badSize', ['The pages of %s are %d by %d. A 3-D array needs square ' ...
                'blocks of the size of A''s; otherwise use a cell array.'], ...
                name, size(blocks, 1), size(blocks, 2));
        end
        blocks = blocks(:, :);
    end
    precision = argsRealMatrix(blocks, name);
    wide = blocks;
    if iscolumn(wide)
        wide = wide.';  % As a list of 1 by 1 blocks, which is all that it can mean.
    end
end
end
