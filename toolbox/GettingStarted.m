%% Getting started with BlockGTH
% BlockGTH solves Markov chains, with every probability right in its leading digits, however
% small. This script follows docs/tutorial.md. First, see that it runs: in the M/M/1 queue at load
% 1/2, more than 800 customers have the probability 2^-801.

disp(blockgthInfo());
[~, info] = qbdStationary(2, -3, 1, 'Levels', 800);
disp(info.tailMass);

%% 1. Write down the events
% Orders reach a machine at rate 1, and one in five brings two jobs. It works at rate 2, breaks down
% at rate 0.01 and is repaired at rate 0.1. A state is the number of jobs, and 1 if it works.

room = 100;
[Q, x] = eventChain([0 1], {
    @(x) 0.8 * (x(:, 1) < room),            [+1  0]
    @(x) 0.2 * (x(:, 1) < room),            @(x) min(2, room - x(:, 1)) * [1 0]
    @(x) 2 * (x(:, 1) > 0 & x(:, 2) == 1),  [-1  0]
    @(x) 0.01 * (x(:, 2) == 1),             [ 0 -1]
    @(x) 0.1 * (x(:, 2) == 0),              [ 0 +1]});

%% 2. Solve the finite chain

pi = blockGTH(Q);
jobs = x(:, 1);
fprintf('Mean queue %g; full with probability %g.\n', pi * jobs, sum(pi(jobs == room)));

%% 3. Drop the limit
% The level is the number of jobs, and the phase the machine's condition. There is one block for
% each change of level: -1, 0, +1 and +2.

chain = mg1Chain([], {[2 0; 0 0], [-3.01 0.01; 0.1 -1.1], 0.8 * eye(2), 0.2 * eye(2)});
[~, unlimited] = mg1Stationary(chain, 'Levels', 5000);
fprintf('Mean queue %g; above 5000 with probability %g.\n', unlimited.meanLevel, unlimited.tailMass);

%% 4. Three ways to truncate
% Pick |lbca| for a real buffer, and |censorMG1| to stand for the infinite chain. |racm|
% approximates the latter.

[~, lost] = lbca(chain, room);
[~, watched] = censorMG1(chain, room);
[~, near] = racm(chain, room, 50);
disp([lost.levelMass(end), watched.levelMass(end), near.levelMass(end)]);

%% 5. The time to overflow

time = hittingTime(chain, 1000);
fprintf('From empty to 1000 jobs takes %g on average.\n', time(1));

%% 6. Plot the recovery from a full buffer

times = 0:2:300;
X = transientDistribution(Q, find(jobs == room & x(:, 2) == 0), times);
plotTransient(times, X, 'Reward', jobs);

%% Where next
% The manual is in the help browser under Supplemental Software, and in the folder |docs|. The
% folder |examples| has a script per question. For SMCSolver scripts, add |compat| to the path.
