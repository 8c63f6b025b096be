function P = stochastic(weights)
%STOCHASTIC The rows divided by their sums.
P = bsxfun(@rdivide, weights, sum(weights, 2));
end
