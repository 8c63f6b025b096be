function [stack, precision] = blockStack(blocks, name, height)
%BLOCKSTACK A list of blocks, one below the other. The first is square, the others of this height.
if iscell(blocks)
    nameOf = @(k) sprintf('Block %d of %s', k, name);
    [blocks, precision] = realBlocks(blocks, nameOf);
    turned = cellfun(@transpose, blocks, 'UniformOutput', false);
    stack = blockRow(turned, [name ', transposed,'], height).';
elseif ndims(blocks) == 3 || (size(blocks, 1) == height && mod(size(blocks, 2), height) == 0)
    [wide, precision] = blockRow(blocks, name, height);
    stack = reshape(permute(reshape(full(wide), height, height, []), [1 3 2]), [], height);
else
    precision = realMatrix(blocks, name);
    stack = blocks;
end
end
