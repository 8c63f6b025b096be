function mass = outputLevelMass(pi, sizes)
%OUTPUTLEVELMASS Each row of PI summed over levels of the given sizes, which may be 0.
n = size(pi, 2);
mass = pi;
if any(sizes ~= 1)
    filled = find(sizes);
    steps = zeros(1, n);
    steps(cumsum(sizes(filled)) - sizes(filled) + 1) = diff([0, filled]);
    mass = full(pi * sparse(1:n, cumsum(steps), 1, n, numel(sizes)));
end
end
