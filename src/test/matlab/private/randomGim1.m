function [B, A, F] = randomGim1(first, phases, reach, isGenerator)
%RANDOMGIM1 The cell arrays and the boundary block of a stable chain.
A = mat2cell(stochastic(rand(phases, phases * (reach + 2))), phases, repmat(phases, 1, reach + 2));
top = stochastic(rand(first, first + phases));
F = top(:, first + 1:end);
B = {top(:, 1:first) - isGenerator * eye(first)};
for n = 1:reach
    B{n + 1} = bsxfun(@times, sum([A{n + 2:end}], 2), stochastic(rand(phases, first)));
end
A{2} = A{2} - isGenerator * eye(phases);
end
