function speedTable()
%SPEEDTABLE Time whole calls beside each peer, check that the answers agree, and print the ratios.
rand('twister', 1);
cold = tic;
blockGTH(randomStochastic(50));
fprintf('First call, with the JVM cold: %.2f s\n\n', toc(cold));
kernels = kernelNames();
fprintf('| Work | Peer | Its time | Target |%s\n', sprintf(' Ratio on %s |', kernels{:}));
fprintf('|%s\n', repmat('---|', 1, 4 + numel(kernels)));

P = randomStochastic(3000);
compare('`blockGTH`, dense, n = 3000', @() blockGTH(P), 'backslash', @() byBackslash(P, 1), 1);
P = randomTridiagonal(20, 5000);
compare('`blockGTH`, sparse, r = 20, 5000 levels', @() blockGTH(P), ...
    'sparse backslash', @() byBackslash(P, 1), 1);
P = randomStochastic(10);
try
    pkg('load', 'queueing');  % Octave only
    small = @() dtmc(P);  % Octave only
catch
    small = [];
end
compare('`blockGTH`, 10 states', @() blockGTH(P), '`dtmc`', small, 2, 1000);

if isempty(getenv('SMCSOLVER'))
    peer = @(work) [];
else
    warning('off', 'all');  % SMCSolver shadows stat, and warns at its cap on the levels.
    addpath(genpath(getenv('SMCSOLVER')));
    peer = @(work) work;
end
for shape = [5 50 2500 0.01; 20 20 2500 0.05; 100 10 1300 0.5].'
    A = randomBlocks(shape(1), shape(2), shape(3));
    B = [A(:, 1:shape(1)) + A(:, shape(1) + (1:shape(1))), A(:, 2 * shape(1) + 1:end)];
    compare(sprintf('`mg1Stationary`, r = %d, jumps to %d, %d levels', shape(1:3)), ...
        @() mg1Stationary(B, A, 'Tol', 1e-10), '`MG1_FI` and `MG1_pi`', ...
        peer(@() MG1_pi(B, A, MG1_FI(A, 'StartValue', eye(shape(1))), 'MaxNumComp', 1e4)), shape(4));
end
compare('`vacationQueue()` to level 3000', @() censored(mg1Stationary(vacationQueue(), 'Levels', 3000)), ...
    '`MG1_FI` and `MG1_pi`', peer(@() censored(vacationBySmcSolver(3000))), 0.003);
blocks = {randomStochastic(400) / 3, randomStochastic(400) * (1 - 1.95 / 3), randomStochastic(400) * 0.95 / 3};
compare('`qbdMatrices`, r = 400, load 0.95', @() allThree(@qbdMatrices, blocks), ...
    '`QBD_CR`', peer(@() allThree(@QBD_CR, blocks)), 1);
end

function compare(label, ours, peerName, theirs, target, varargin)
% Without the peer, the row shows our own times.
if isempty(theirs)
    fprintf('| %s | %s | not run | %g |', label, peerName, target);
else
    [peerTime, expected] = medianTime(theirs, varargin{:});
    fprintf('| %s | %s | %.2g s | %g |', label, peerName, peerTime, target);
end
for kernel = kernelNames()
    blockgthSettings('Kernel', kernel{1});
    [time, answer] = medianTime(ours, varargin{:});
    if isempty(theirs)
        fprintf(' (%.2g s) |', time);
    else
        common = 1:min(numel(answer), numel(expected));
        if ~(norm(answer(common) - expected(common), 1) <= 1e-6 * norm(expected, 1))
            error('The answers differ for %s.', label);
        end
        fprintf(' %.2g |', time / peerTime);
    end
end
fprintf('\n');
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
