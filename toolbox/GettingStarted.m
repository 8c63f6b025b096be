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

start = struct('jobs', 0, 'works', 1);
events = {
    0.8,                              struct('jobs', +1)
    0.2,                              struct('jobs', +2)
    @(s) 2 * (s.jobs > 0 & s.works),  struct('jobs', -1)
    @(s) 0.01 * s.works,              struct('works', -1)
    @(s) 0.1 * ~s.works,              struct('works', +1)};

%% 2. The long run
% The queue has no limit, and these are the infinite chain's own probabilities.

[pi, s] = eventStationary(start, events);
fprintf('Mean queue %g; 100 jobs with probability %g.\n', pi * s.jobs, sum(pi(s.jobs == 100)));

%% 3. Plot the recovery from 100 jobs

times = 0:2:300;
[X, later] = eventTransient(struct('jobs', 100, 'works', 0), events, times);
plotTransient(times, X, later);

%% 4. The paper's truncations
% These work on blocks. The level is the number of jobs, and the phase the machine's condition.
% There is one block for each change of level: -1, 0, +1 and +2. Pick |lbca| for a real buffer, and
% |censorMG1| to stand for the infinite chain. |racm| approximates the latter.

chain = mg1Chain([], {[2 0; 0 0], [0 0.01; 0.1 0], 0.8 * eye(2), 0.2 * eye(2)}, 'Time', 'continuous');
[~, lost] = lbca(chain, 100);
[~, watched] = censorMG1(chain, 100);
[~, near] = racm(chain, 100, 50);
disp([lost.levelMass(end), watched.levelMass(end), near.levelMass(end)]);

%% 5. The time to overflow

time = hittingTime(chain, 1000);
fprintf('From empty to 1000 jobs takes %g on average.\n', time(1));

%% Where next
% The manual is in the help browser under Supplemental Software, and in the folder |docs|. The
% folder |examples| has a script per question. For SMCSolver scripts, add |compat| to the path.
