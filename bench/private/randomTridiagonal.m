function P = randomTridiagonal(phases, levels)
%RANDOMTRIDIAGONAL A sparse stochastic matrix of dense random blocks on three diagonals.
[i, j] = find(kron(spdiags(ones(levels, 3), -1:1, levels, levels), ones(phases)));
P = sparse(i, j, rand(size(i)));
P = spdiags(1 ./ sum(P, 2), 0, phases * levels, phases * levels) * P;
end
