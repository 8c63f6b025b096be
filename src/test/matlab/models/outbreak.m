function [Q, x] = outbreak(people)
%OUTBREAK An epidemic without cycles, from one case. A state counts the susceptible and the ill.
[Q, x] = eventChain([people 1], {@(x) 2 / people * x(:, 1) .* x(:, 2), [-1 1]; @(x) x(:, 2), [0 -1]});
end
