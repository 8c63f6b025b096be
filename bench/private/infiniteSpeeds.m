function infiniteSpeeds()
%INFINITESPEEDS The rows of the speed table for infinite chains.
levelDependentRows();
sizes = (1:1e4).^-2.5;
usual = vacationQueue('Batch', sizes / sum(sizes));
for theta = [1e-3 1e-6]
    slow = vacationQueue('Batch', sizes / sum(sizes), 'Theta', theta);
    compareSpeed(sprintf('10,000 batch sizes, `''Theta''` %g', theta), @() mg1Stationary(slow, 'Levels', 100), ...
        'the default `''Theta''`', {@() mg1Stationary(usual, 'Levels', 100)});
end
queue = vacationQueue();
twin = {@() mg1Stationary(queue, 'Levels', 1e5)};
compareSpeed('`lbca`, vacation queue, N = 1e5', @() lbca(queue, 1e5), '`mg1Stationary` to that level', twin);
compareSpeed('`racm` at depth 100, the same', @() racm(queue, 1e5, 100), '`mg1Stationary` to that level', twin);
if isempty(getenv('SMCSOLVER'))
    peer = @(work) [];
else
    warning('off', 'all');  % SMCSolver shadows stat, and warns at its cap on the levels.
    addpath(genpath(getenv('SMCSOLVER')));
    peer = @(work) work;
end
for shape = [5 50 2500; 20 20 2500; 100 10 1300].'
    A = randomBlocks(shape(1), shape(2), shape(3));
    B = [A(:, 1:shape(1)) + A(:, shape(1) + (1:shape(1))), A(:, 2 * shape(1) + 1:end)];
    compareSpeed(sprintf('`mg1Stationary`, r = %d, jumps to %d, %d levels', shape(1:3)), ...
        @() mg1Stationary(B, A, 'Tol', 1e-10), '`MG1_FI` and `MG1_pi`', ...
        peer(@() MG1_pi(B, A, MG1_FI(A, 'StartValue', eye(shape(1))), 'MaxNumComp', 1e4)));
end
compareSpeed('`vacationQueue()` to level 3000', @() censored(mg1Stationary(vacationQueue(), 'Levels', 3000)), ...
    '`MG1_FI` and `MG1_pi`', peer(@() censored(vacationBySmcSolver(3000))));
blocks = {randomStochastic(400) / 3, randomStochastic(400) * (1 - 1.95 / 3), randomStochastic(400) * 0.95 / 3};
compareSpeed('`qbdMatrices`, r = 400, load 0.95', @() allThree(@qbdMatrices, blocks), ...
    '`QBD_CR`', peer(@() allThree(@QBD_CR, blocks)));
A = mapArrivalsInAService(10, 50);
compareSpeed('`gig1Stationary`, MAP/D/50, 10 phases', @() gig1Stationary(repmat(A, 50, 1), A, 50, 'Tol', 1e-10), ...
    '`NSF_GHT` and `NSF_pi`', peer(@() NSF_pi([], A, NSF_GHT(A, 50), 'MaxNumComp', 1e4)));
end

function levelDependentRows()
blocks = impatientQueue(100, 1500);
[~, info] = qbdStationary(blocks{:});
compareSpeed(sprintf('`qbdStationary`, handles, r = 100, %d levels', numel(info.levelMass) - 1), @() qbdStationary(blocks{:}), ...
    'backward recursion for R(n)', @() byBackwardRecursion(blocks{:}, numel(info.levelMass) - 1));
blocks = impatientQueue(2, 8300);
[pi, info] = qbdStationary(blocks{:});
compareSpeed(sprintf('the same, r = 2, %d levels', numel(info.levelMass) - 1), @() qbdStationary(blocks{:}), ...
    'evaluating the handles', @() evaluating(blocks{:}, numel(info.levelMass) - 1, pi));
end

function blocks = impatientQueue(phases, typicalLevel)
switches = randomStochastic(phases);
arrivals = typicalLevel * randomStochastic(phases);
unit = eye(phases) + 0;
blocks = {@(n) n * unit, @(n) switches - (1 + typicalLevel + n) * unit, @(n) arrivals};
end

function pi = evaluating(down, local, up, last, pi)
for n = 0:last
    blocks = {down(n), local(n), up(n)}; %#ok<NASGU>
end
end

function pi = byBackwardRecursion(down, local, up, last)
R = cell(1, last);
U = local(last) + diag(sum(up(last), 2));
for n = last:-1:1
    R{n} = up(n - 1) / -U;
    U = local(n - 1) + R{n} * down(n);
    U = U - diag(sum(U, 2) + (n > 1) * sum(down(n - 1), 2));  % Or rounding errors grow with each level.
end
pi = zeros(last + 1, size(U, 1));
pi(1, :) = byBackslash(U, 0);
logMass = zeros(last + 1, 1);
for n = 1:last
    level = pi(n, :) * R{n};
    logMass(n + 1) = logMass(n) + log(sum(level));
    pi(n + 1, :) = level / sum(level);
end
pi = reshape(bsxfun(@times, pi, exp(logMass - max(logMass))).', 1, []);
pi = pi / sum(pi);
end

function A = mapArrivalsInAService(phases, servers)
% Block k counts k arrivals of a Markov-modulated Poisson process, by uniformization.
rates = servers * linspace(0.6, 1.2, phases);
total = max(rates) + 1;
counted = diag(rates) / total;
silent = eye(phases) * (1 - 1 / total) - counted + randomStochastic(phases) / total;
blocks = 3 * servers;
step = kron(speye(blocks), silent) + kron(spdiags(ones(blocks, 1), 1, blocks, blocks), counted);
term = eye(phases, phases * blocks) + 0;
A = 0;
for k = 0:4 * servers
    A = A + exp(k * log(total) - total - gammaln(k + 1)) * term;
    term = term * step;
end
A = bsxfun(@rdivide, A, sum(A, 2));
end

function flat = allThree(solver, blocks)
[G, R, U] = solver(blocks{:});
flat = [G(:); R(:); U(:)];
end

function pi = censored(pi)
% The peer's finite list of blocks changes the total mass, and the last few levels.
pi = pi(1:end - 500) / sum(pi(1:end - 500));
end

function pi = vacationBySmcSolver(last)
chain = vacationQueue('Batch', -diff([(1:last).^-1.55, 0]));
A = chain.A / 4.4;
A(:, 6:10) = A(:, 6:10) + eye(5);
B = chain.B / 4.4;
B(1) = B(1) + 1;
G = MG1_FI(A, 'StartValue', eye(5));
pi = MG1_pi(B, A, G, 'Boundary', chain.Boundary / 4.4, 'MaxNumComp', last + 1);
end
