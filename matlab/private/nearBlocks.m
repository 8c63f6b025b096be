function [near, precision] = nearBlocks(A)
%NEARBLOCKS Blocks -1 and 0 of a function handle, side by side.
[step, precision] = evaluateBlocks(A, 'A', -1);
local = evaluateBlocks(A, 'A', 0);
phases = max(size(step, 1), size(local, 1));
near = joinBlocks({step, local}, phases, [phases, phases], @(k) sprintf('A(%d)', k - 2));
end
