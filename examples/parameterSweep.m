% How do I spread a parameter sweep over processes?
%
% A chain is a plain struct, so it travels to the workers, and each loads the jar by itself.
% MATLAB needs a process pool (the default), not a thread pool. Octave needs its parallel package.

lambdas = 0.1:0.1:0.8;
chains = arrayfun(@(lambda) vacationQueue('Lambda', lambda), lambdas, 'UniformOutput', false);
emptyQueue = @(chain) mg1Stationary(chain, 'Levels', 0);

if exist('OCTAVE_VERSION', 'builtin')
    pkg('load', 'parallel');  % Octave only
    threads = getenv('BLOCKGTH_THREADS');
    setenv('BLOCKGTH_THREADS', '1');   % The workers inherit it. MATLAB's get one thread anyway.
    idle = parcellfun(2, emptyQueue, chains, 'VerboseLevel', 0);  % Octave only
    setenv('BLOCKGTH_THREADS', threads);
else
    idle = zeros(size(lambdas));
    parfor k = 1:numel(chains)
        idle(k) = feval(emptyQueue, chains{k});
    end
end
fprintf('lambda = %.1f: the queue is empty with probability %.12f\n', [lambdas; idle]);
