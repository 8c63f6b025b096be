% How large must the buffer of a MAP/PH/1/K queue be, to lose fewer than 1e-15 of the arrivals?
%
% The answer rests on probabilities far below the rounding error of a general linear solver.

D0 = [-1.7 0.2; 0.1 -0.4];   % Arrivals come in bursts: a Markov-modulated Poisson process.
D1 = [1.5 0; 0 0.3];
start = [1 0];               % Service is Erlang with two stages and mean 1.
S = [-2 2; 0 -2];
finish = -sum(S, 2);
arrivalRate = sum(blockGTH(D0 + D1) * D1);

up = kron(D1, eye(2));
local = kron(D0, eye(2)) + kron(eye(2), S);
A = {kron(eye(2), finish * start), local, up};
chain = mg1Chain({D0, kron(D1, start)}, A, 'Boundary', kron(eye(2), finish));

% A lost arrival leaves the level at K and moves the phase, which is the natural LBCA.
K = 0;
loss = 1;
while loss >= 1e-15
    K = K + 1;
    pi = lbca(chain, K);
    loss = sum(pi(end - 3:end) * up) / arrivalRate;
end
fprintf('At load %.2f, K = %d places lose %.4g of the arrivals.\n', arrivalRate, K, loss);
