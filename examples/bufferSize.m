% How large must the buffer of a MAP/PH/1/K queue be, to lose fewer than 1e-15 of the arrivals?
%
% The answer rests on probabilities far below the rounding error of a general linear solver.

D0 = [-1.7 0.2; 0.1 -0.4];   % Arrivals come in bursts: a Markov-modulated Poisson process.
D1 = [1.5 0; 0 0.3];
service = timeLaw('erlang', 'Shape', 2);

K = 0;
loss = 1;
while loss >= 1e-15
    K = K + 1;
    [~, info] = queueLength({D0, D1}, service, 'Capacity', K);
    loss = info.lossProbability;
end
fprintf('At load %.2f, K = %d places lose %.4g of the arrivals.\n', info.utilization, K, loss);
