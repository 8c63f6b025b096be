function [stack, precision] = blocksStack(blocks, name, height)
%BLOCKSSTACK A list of blocks, one below the other. The first is square, the others of this height.
if iscell(blocks)
    nameOf = @(k) sprintf('Block %d of %s', k, name);
    [blocks, precision] = blocksReal(blocks, nameOf);
    turned = cellfun(@transpose, blocks, 'UniformOutput', false);
    stack = blocksRow(turned, [name ', transposed,'], height).';
elseif ndims(blocks) == 3 || (size(blocks, 1) == height && mod(size(blocks, 2), height) == 0)
    [wide, precision] = blocksRow(blocks, name, height);
    stack = reshape(permute(reshape(full(wide), height, height, []), [1 3 2]), [], height);
else
    precision = argsRealMatrix(blocks, name);
    stack = blocks;
end
end
