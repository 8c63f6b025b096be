function [own, precision] = blocksLevelZero(B, count)
%BLOCKSLEVELZERO The value B(0) of a function handle. A plain 0 stands for COUNT states.
[own, precision] = blocksEvaluate(B, 'B', 0);
if isequal(own, 0)
    own = zeros(count);
end
end
