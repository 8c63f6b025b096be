%% Getting started with BlockGTH
% BlockGTH solves finite and structured Markov chains, in discrete or continuous time. Every
% probability is right in its leading digits, however small. First, see that Java is there.

disp(blockgthInfo());

%% A finite chain
% Pass a stochastic matrix or a generator, full or sparse.

pi = blockGTH([0.9 0.1 0; 0.5 0.4 0.1; 0 0.5 0.5]);
disp(pi);

%% An infinite queue
% A QBD needs its three blocks: down, local and up. This is the M/M/1 queue at load 1/2.

[~, info] = qbdStationary(2, -3, 1, 'Levels', 800);
fprintf('Mean length %g; more than 800 customers with probability %g.\n', info.meanLevel, info.tailMass);

%% Truncating a heavy tail
% Batches of any size make a chain of M/G/1 type. Compare the ways to cut it at a level.

T = compareTruncations(vacationQueue(), [10 20 50 100 200]);
plotTruncations(T);

%% Where next
% |help blockGTH| and its "See also" lead through the functions. The folder |examples| has a
% script per question, and |docs| the manual. For SMCSolver scripts, add |compat| to the path.
