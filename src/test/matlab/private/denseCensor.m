function PE = denseCensor(P, E, depth, rate)
%DENSECENSOR T + U (I + Q + Q^2 + ...) D by its definition, whole or up to Q^depth.
rest = setdiff(1:size(P, 1), E);
isGenerator = any(diag(P) < 0);
if nargin < 3
    PE = P(E, E) + P(E, rest) * ((~isGenerator * eye(numel(rest)) - P(rest, rest)) \ P(rest, E));
else
    Q = P(rest, rest) / rate + isGenerator * eye(numel(rest));
    paths = P(E, rest) / rate;
    PE = P(E, E);
    for m = 0:depth
        PE = PE + paths * P(rest, E);
        paths = paths * Q;
    end
end
end
