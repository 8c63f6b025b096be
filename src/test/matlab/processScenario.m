function processScenario(name)
%PROCESSSCENARIO Run one check in an Octave process that OctaveProcessIT started for it.
% Octave only: this whole file.
feval(name);
end

function refusesWhatCannotFit()
assertError('tooLarge', @() blockGTH(ones(4500) / 4500), '128 MB', 'Xmx');
assertError('tooLarge', @() blockGTH(speye(2e7)));
assertError('tooLarge', @() blockGTH(sparse(ones(3500) / 3500)));
assertError('tooLarge', @() mg1G(ones(1500, 4500) / 4500));
assertError('tooLarge', @() lbca(vacationQueue(), 1e6));
assertError('tooLarge', @() racm(vacationQueue(), 10, 1e6));
% 72 MB, so there is room for little more than one copy.
assertClose(blockGTH(ones(3000) / 3000), ones(1, 3000) / 3000, 1e-12);
end

function namesTheLargestArray()
assertError('tooLarge', @() blockGTH(ones(4900) / 4900), '184 MB in one piece', 'at most 171 MB', 'Java Runtime Environment');
assertClose(blockGTH(ones(4000) / 4000), ones(1, 4000) / 4000, 1e-12);
end

function truncatesAMillion()
assertCutsBalance(lbca(vacationQueue(), 1e6), 0.4);
assertCutsBalance(racm(vacationQueue(), 1e6, 100), 0.4);
end

function solvesThePaper()
pi = lbca(vacationQueue(), 3500);
assertClose(norm(pi - [lbca(vacationQueue(), 10), zeros(1, 17450)], 1), 0.378751657, 1e-8);
end

function keepsRoomForLevelZeroAlone()
% Only level 0 has long jumps, so a level needs one row of them and not a whole block.
r = 100;
above = @(k) (k + 1)^-3 * ones(1, r) / r;
B = @(k) (k > 0) * (max(k, 1)^-3 - (k + 1)^-3) * ones(1, 1 + (k > 0) * (r - 1)) / r;
[~, info] = mg1Stationary(B, [0.6 * eye(r), 0.2 * ones(r) / r, 0.2 * eye(r)], 'Boundary', 0.6 * ones(r, 1), ...
    'TailB', above, 'MeanB', 1.2020569031595943 * above(0), 'Tol', 2e-9, 'MaxLevels', 1e9);
mass = info.levelMass;
assert(numel(mass) > 1e4);
assertClose(0.6 * mass(3:end), 0.2 * mass(2:end - 1) + mass(1) * (2:numel(mass) - 1).^-3, 1e-10);
end

function solvesAMillion()
ratio = 1 - 2^-14;
n = 1e6;
[~, info] = mg1Stationary([], {eye(5), ones(5) - (6 + ratio) * eye(5), ratio * eye(5)}, 'Levels', n);
assertClose(info.levelMass, (1 - ratio) * ratio.^(0:n), 1e-9);
Q = spdiags(ones(n, 1) * [1, 1, ratio, ratio^2], [-2 -1 1 2], n, n);
assertClose(blockGTH(Q - spdiags(sum(Q, 2), 0, n, n)), (1 - ratio) * ratio.^(0:n - 1), 1e-9);
end

function countsServersByPhase()
% Without waiting room the loss is Erlang's for any law, and with it all work is done in the end.
service = timeLaw([0.5 0.3 0.2], [-3 1 1; 0.5 -2 0.5; 0.2 0.1 -1]);
rate = 16 / service.mean;
weights = cumprod([1, 16 ./ (1:20)]);
assertClose(queueLength(rate, service, 'Servers', 20, 'Capacity', 20), weights / sum(weights), 1e-11);
[tail, info] = waitingTime(rate, service, [0 1], 'Servers', 20);
assertClose(min(0:numel(info.levelMass) - 1, 20) * info.levelMass.', 16, 1e-11);
assertClose(waitingTime(rate, service, [0 1], 'Servers', 20, 'Capacity', 160), tail, 1e-9);
end

function leaksNothing()
P = stochastic(rand(60));
used = zeros(1, 2);
for part = 1:2
    for k = 1:2500
        blockGTH(P);
        [~, ~] = mg1Stationary([], [2 -3 1], 'Levels', 500);
    end
    assertError('badInput', @() lbca([], [2 -3 NaN], 3));
    javaMethod('gc', 'java.lang.System');
    runtime = javaMethod('getRuntime', 'java.lang.Runtime');
    used(part) = runtime.totalMemory() - runtime.freeMemory();
end
assert(used(2) - used(1) < 2e5, 'the heap grew by %d bytes', used(2) - used(1));
isIdleAndUsable();
end

function firstCallChangesNothing()
global kept
kept = 1;
state = @() {path(), warning(), rand('state'), randn('state'), pwd(), who('global'), fopen('all'), ...
    getenv('JAVA_HOME'), getenv('JAVA_TOOL_OPTIONS')};
assignin('base', 'mine', 1);
before = state();
mg1Stationary(vacationQueue(), 'Levels', 9);
blockGTH(ones(300) / 300);
same = cellfun(@isequal, before, state());
assert(all(same), 'part %d of the state changed', find(~same, 1));
assert(isequal(evalin('base', 'who()'), {'mine'}));
assert(kept == 1 && isempty(javaclasspath('-dynamic')));
end

function backslashStillWorks()
blockGTH(1);
assertClose((ones(3000) + eye(3000)) \ ones(3000, 1), ones(3000, 1) / 3001, 1e-7);
end

function workersLoadTheJarAfterTheParentDid()
blockGTH(ones(300) / 300);
evalc(fileread(projectFile('examples', 'parameterSweep.m')));
assertClose(idle(4), 0.45474434968292, 1e-13);
assertClose(idle, cellfun(emptyQueue, chains), 1e-14);
seen = parcellfun(2, @(chain) [getpid(), getfield(blockgthInfo(), 'threads')], chains, ...
    'UniformOutput', false, 'VerboseLevel', 0);
seen = vertcat(seen{:});
assert(all(seen(:, 1) ~= getpid() & seen(:, 2) == 1));
end

function shadow(name, varargin)
file = fopen([name '.m'], 'w');
fprintf(file, '%s\n', varargin{:});
fclose(file);
warning('off', 'Octave:shadowed-function');
rehash();
end

function aCallbackMayCallWhileAnotherCallWaits()
global nested
shadow('drawnow', 'function drawnow()', 'global nested', 'nested = qbdStationary(2, -3, 1, ''Levels'', 1);', 'end');
evalc('pi = racm(vacationQueue(), 10, 600, ''Progress'', true);');
assertClose(nested, [0.5 0.25], 1e-15);
assertClose(pi, racm(vacationQueue(), 10, 600), 0);
isIdleAndUsable();
end

function theJarIsNotHeldOpen()
blockGTH(ones(300) / 300);
files = cellfun(@readlink, glob('/proc/self/fd/*'), 'UniformOutput', false);
assert(~isempty(files) && all(cellfun('isempty', regexp(files, 'blockgth-.*jar'))));
end

function outsideOctaveTheKernelIsJava()
copyfile(projectFile('matlab'), 'matlab');
copyfile(projectFile('target', 'blockgth-*[0-9].jar'), 'matlab');
shadow('matlab/private/isOctave', 'function answer = isOctave()', 'answer = isempty(getenv(''AS_MATLAB''));', 'end');
addpath(fullfile(pwd(), 'matlab'));
blockGTH(1);
setenv('AS_MATLAB', '1');
assertWarning('kernel', @() kernelAfter('BLAS'), 'MATLAB');
assert(strcmp(kernelAfter('auto'), 'java'));
end

function kernel = kernelAfter(choice)
blockgthSettings('Kernel', choice);
kernel = getfield(blockgthInfo(), 'kernel');
assert(strcmp(kernel, 'java'));
end

function isIdleAndUsable()
pause(1);
threads = javaMethod('getAllStackTraces', 'java.lang.Thread');
assert(isempty(strfind(threads.toString(), 'blockgth')), 'a thread is still there');
assertClose(qbdStationary(2, -3, 1, 'Levels', 1), [0.5 0.25], 1e-15);
end
