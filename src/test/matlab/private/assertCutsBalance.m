function assertCutsBalance(pi, lambda)
%ASSERTCUTSBALANCE In a truncated vacation queue, as much falls through a cut as jumps over it.
levels = reshape(pi(2:end), 5, []);
mass = [pi(1), sum(levels, 1)];
last = size(levels, 2);
cuts = unique([round(last.^(0:0.1:1)), round(last * (0.1:0.1:0.9)), last - [1 2 30 70 200 400 500]]);
cuts = cuts(mass(cuts) > 1e-270);
assert(numel(cuts) > 5);
assertClose([1.5 1.3 1.2 1.6 2] * levels(:, cuts), arrayfun(@(n) lambda * sum(mass(1:n) .* (n:-1:1).^-1.55), cuts), 1e-11);
assertClose(sum(mass), 1, 1e-11);
end
