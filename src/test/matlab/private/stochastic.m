function P = stochastic(weights)
%STOCHASTIC The rows divided by their sums.
P = diag(1 ./ full(sum(weights, 2))) * weights;
end
