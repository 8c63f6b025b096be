function [P, levelSizes, precision] = blocksAssemble(C)
%BLOCKSASSEMBLE The matrix that a square cell array of blocks stands for.
if isempty(C) || ndims(C) > 2 || size(C, 1) ~= size(C, 2)
    error('blockgth:badSize', ...
        'The cell array is %d by %d. Give one row and one column of blocks per level.', ...
        size(C, 1), size(C, 2));
end
[from, to] = find(~cellfun('isempty', C));
blocks = C(sub2ind(size(C), from, to));
[blocks, precision] = blocksReal(blocks, @(k) sprintf('Block {%d,%d}', from(k), to(k)));
heights = cellfun('size', blocks, 1);
widths = cellfun('size', blocks, 2);
levelSizes = zeros(size(C, 1), 1);
levelSizes(flipud(to)) = flipud(widths);
levelSizes(flipud(from)) = flipud(heights);
bad = find(heights ~= levelSizes(from) | widths ~= levelSizes(to), 1);
if ~isempty(bad)
    error('blockgth:badSize', 'Block {%d,%d} is %d by %d, but the other blocks make it %d by %d.', ...
        from(bad), to(bad), heights(bad), widths(bad), levelSizes(from(bad)), levelSizes(to(bad)));
elseif any(levelSizes == 0)
    error('blockgth:badSize', ['Row and column %d of the cell array are empty, so that level ' ...
        'has no size. Give its diagonal block.'], find(levelSizes == 0, 1));
end
before = [0; cumsum(levelSizes)];
entries = cell(numel(blocks), 1);
for k = 1:numel(blocks)
    [i, j, values] = find(blocks{k});
    entries{k} = [i(:) + before(from(k)), j(:) + before(to(k)), values(:)];
end
entries = vertcat(entries{:});
P = sparse(entries(:, 1), entries(:, 2), entries(:, 3), before(end), before(end));
if nnz(P) > before(end)^2 / 4 && ~any(cellfun(@issparse, blocks))
    P = full(P);
end
levelSizes = levelSizes.';
end
