function [B, A, C] = randomMg1(first, phases, reach, isGenerator)
%RANDOMMG1 The cell arrays and the boundary block of a stable chain.
weights = kron([3 * reach^2, ones(1, reach + 1)], ones(phases)) .* (0.2 + rand(phases, phases * (reach + 2)).^3);
weights(:, 1:phases) = weights(:, 1:phases) + reach^2 * eye(phases);
A = mat2cell(stochastic(weights), phases, repmat(phases, 1, reach + 2));
B = mat2cell(stochastic(rand(first, first + reach * phases)), first, [first, repmat(phases, 1, reach)]);
C = bsxfun(@times, sum(A{1}, 2), stochastic(rand(phases, first)));
if isGenerator
    A{2} = A{2} - eye(phases);
    B{1} = B{1} - eye(first);
end
end
