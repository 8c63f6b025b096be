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
% The quickest way by hand that is right: with the tail and the mean, and split at the peak.
[rate, sigma] = deal(0.8, sqrt(log(5)));
mean = @(z) rate * exp(sigma * z - sigma^2 / 2);
peak = @(n) (log(max(n, 1) / rate) + sigma^2 / 2) / sigma;
mixed = @(n, f) integral(@(z) f(mean(z)) .* exp(-z.^2 / 2), -12, 12, 'Waypoints', peak(n), ...
    'AbsTol', 0, 'RelTol', 1e-10) / sqrt(8 * atan(1));
block = @(n) mixed(n, @(m) exp(n * log(m) - m - gammaln(n + 1)));
above = @(n) mixed(n, @(m) gammainc(m, n + 1));
pi = mg1Stationary([], @(k) block(k + 1), 'TailA', @(k) above(k + 1), 'MeanA', rate - 1 + block(0), ...
    'Precision', 1e-9, 'Levels', 200);
end
