function questionSpeeds()
%QUESTIONSPEEDS The rows of the speed table for hitting times, transients and models from events.
P = randomStochastic(3000);
compareSpeed('`hittingTime`, dense, n = 3000', @() hittingTime(P, 1), ...
    'backslash', @() [0; (eye(2999) - P(2:end, 2:end)) \ ones(2999, 1)]);
Q = queueLattice(1000, [0.9 0.8]);
compareSpeed('`hittingTime`, 1000 by 1000 lattice', @() hittingTime(Q, 1), ...
    'sparse backslash', @() [0; -Q(2:end, 2:end) \ ones(1e6 - 1, 1)]);
compareSpeed('the same with four moments', @() hittingTime(Q, 1, 'Moments', 4), ...
    'one moment', {@() hittingTime(Q, 1)});

Q = tandemNetwork(255);
times = (1:50) / 25;
compareSpeed('`transientDistribution`, tandem network, c = 255, 50 times', @() transientDistribution(Q, 1, times), ...
    'uniformization in `.m`', @() byUniformization(Q, times));
Q = 10.^(-9 * rand(1000)) .* (1 - eye(1000)) / 50;
Q = Q - diag(sum(Q, 2));
compareSpeed('the same, stiff and dense, n = 1000, t = 1e9', @() transientDistribution(Q, 1, 1e9), ...
    '`expm`', @() byExponential(Q, 1e9));

P = randomStochastic(1000);
compareSpeed('`passageTimes`, dense, n = 1000', @() passageTimes(P), '`inv`', @() byInverse(P));
Q = rand(1000) .* (1 - eye(1000));
Q = Q - diag(sum(Q, 2));
compareSpeed('`transitionMatrix`, dense, n = 1000, 500 jumps', @() transitionMatrix(Q, 1), '`expm`', @() expm(Q));
compareSpeed('the same, one jump', @() transitionMatrix(Q, 0.002), '`expm`', @() expm(Q * 0.002));
Q = bsxfun(@times, rand(1000, 1), Q);
compareSpeed('the same with unequal rows, ten jumps', @() transitionMatrix(Q, 0.02), '`expm`', @() expm(Q * 0.02));
Q = rand(6) .* (1 - eye(6));
Q = Q - diag(sum(Q, 2));
times = 10 * rand(1, 1000);
compareSpeed('`transitionMatrix`, 6 states, 1000 times', @() transitionMatrix(Q, times), ...
    '`expm` in a loop', @() byExponentials(Q, times));
Q = ringEpidemic(16, 1.2);
compareSpeed('`quasiStationary`, ring epidemic, 65,536 states, with its proof', @() quasiStationary(Q), ...
    '`eigs`', @() byArnoldi(Q));

Q = tandemNetwork(511);
[pi, mode] = max(blockGTH(Q));
compareSpeed('`eventChain`, tandem network, c = 511', @() pi * (nnz(tandemNetwork(511)) == nnz(Q)), ...
    'backslash on the result', @() max(byBackslash(Q, 0, mode)));
shortcutSpeeds();
end

function M = byInverse(P)
% One inverse gives both the stationary distribution and the differences of the passage times.
n = size(P, 1);
Z = inv(eye(n) - P + 1 / n);
M = bsxfun(@rdivide, bsxfun(@minus, diag(Z).', Z), mean(Z, 1));
end

function X = byExponentials(Q, times)
X = zeros([size(Q), numel(times)]);
for k = 1:numel(times)
    X(:, :, k) = expm(Q * times(k));
end
end

function nu = byArnoldi(Q)
[nu, ~] = eigs(Q(2:end, 2:end).', 1, 'lr');
nu = [0, nu.' / sum(nu)];
end

function x = byExponential(Q, t)
E = expm(Q * t);
x = E(1, :) / sum(E(1, :));
end

function X = byUniformization(Q, times)
% From each time to the next, until the Poisson weights leave less than 1e-12 in all.
n = size(Q, 1);
rate = full(max(-diag(Q)));
P = speye(n) + Q / rate;
X = zeros(numel(times), n);
x = [1, zeros(1, n - 1)];
spans = diff([0, times]) * rate;
for k = 1:numel(times)
    weight = exp(-spans(k));
    [term, x, covered, events] = deal(x, weight * x, weight, 0);
    while 1 - covered > 1e-12 / numel(times)
        events = events + 1;
        weight = weight * spans(k) / events;
        term = term * P;
        x = x + weight * term;
        covered = covered + weight;
    end
    X(k, :) = x;
end
end
