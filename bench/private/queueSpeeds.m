function queueSpeeds()
%QUEUESPEEDS The rows of the speed table for queues by name.
rand('twister', 1);
D1 = rand(10) .* repmat((1:10).', 1, 10);
D0 = rand(10) - diag(sum(D1, 2));
D0 = D0 - diag(sum(D0 + D1, 2));
scale = 0.8 / sum(blockGTH(D0 + D1) * D1);
D = {scale * D0, scale * D1};
times = linspace(1, 50, 50);
theirs = [];
if ~isempty(getenv('BUTOOLS'))
    addpath(genpath(getenv('BUTOOLS')));
    evalc('BuToolsInit');
    S = 10 * (diag(ones(1, 9), 1) - eye(10));
    theirs = @() 1 - feval('MMAPPH1FCFS', D, {eye(1, 10)}, {S}, 'stDistr', times);
end
compareSpeed('`waitingTime`, MAP(10)/E10/1, sojourns at 50 times', ...
    @() waitingTime(D, timeLaw('erlang', 'Shape', 10), times, 'Sojourn', true), '`MMAPPH1FCFS`', theirs);

compareSpeed('`queueLength`, M/lognormal/1 to level 200', ...
    @() queueLength(0.8, timeLaw('lognormal', 'CV', 2), 'Levels', 200), '`mg1Stationary` on blocks from `integral`', @byIntegral);

compareSpeed('`waitingTime`, 10,000 servers with abandonment, 50 times down to 1e-12', ...
    callCentre(1e4), 'the same with 1,000', {callCentre(1e3)});
end

function work = callCentre(servers)
queue = {'Servers', servers, 'AbandonRate', 0.5};
times = linspace(0, waitingTime(servers, 1, 1e-12, queue{:}, 'Inverse', true), 50);
work = @() waitingTime(servers, 1, times, queue{:});
end

function pi = byIntegral()
% By hand, and right: with the tail and the mean, and each integral taken around its peak.
[rate, sigma] = deal(0.8, sqrt(log(5)));
normal = @(m) (log(m / rate) + sigma^2 / 2) / sigma;
poisson = @(n, m) exp(n * log(m) - m - gammaln(n + 1));
mixed = @(n, f) integral(@(m) poisson(n, m) .* f(m), max(0, n - 12 * sqrt(n)), n + 12 * sqrt(n) + 40, ...
    'AbsTol', 1e-30, 'RelTol', 1e-10);
block = @(n) mixed(n, @(m) exp(-normal(m).^2 / 2) ./ (m * sigma * sqrt(2 * acos(-1))));
above = @(n) mixed(n, @(m) erfc(normal(m) / sqrt(2)) / 2);
pi = mg1Stationary(@(k) block(k), @(k) block(k + 1), 'TailA', @(k) above(k + 1), 'MeanA', rate - 1 + block(0), ...
    'TailB', above, 'MeanB', rate, 'Precision', 1e-9, 'Levels', 200);
end
