function [Q, customers] = tandemNetwork(c)
%TANDEMNETWORK Two stations of capacity c (Hermanns, Meyer-Kayser and Siegle, 1999).
%   A state is the first queue, whether its service is in the second phase, and the second queue.
[Q, x] = eventChain([0 0 0], {
    @(x) 4 * c * (x(:, 1) < c),                              [+1  0  0]
    @(x) 1.8 * (x(:, 1) > 0 & x(:, 2) == 0 & x(:, 3) < c),   [-1  0 +1]
    @(x) 0.2 * (x(:, 1) > 0 & x(:, 2) == 0),                 [ 0 +1  0]
    @(x) 2 * (x(:, 2) == 1 & x(:, 3) < c),                   [-1 -1 +1]
    @(x) 4 * (x(:, 3) > 0),                                  [ 0  0 -1]});
customers = x(:, 1) + x(:, 3);
end
