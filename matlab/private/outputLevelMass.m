function mass = outputLevelMass(pi, sizes)
%OUTPUTLEVELMASS Each row of PI summed over levels of the given sizes.
n = size(pi, 2);
mass = pi;
if numel(sizes) < n
    levelOf = zeros(1, n);
    levelOf(cumsum(sizes) - sizes + 1) = 1;
    mass = full(pi * sparse(1:n, cumsum(levelOf), 1));
end
end
