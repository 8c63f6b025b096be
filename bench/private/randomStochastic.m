function P = randomStochastic(n)
%RANDOMSTOCHASTIC A dense stochastic matrix.
P = rand(n);
P = bsxfun(@rdivide, P, sum(P, 2));
end
