function [pi, states, info] = eventStationary(varargin)
%EVENTSTATIONARY Long-run distribution of a model from its events, without bounds.
%   [PI, STATES, INFO] = EVENTSTATIONARY(START, EVENTS) takes a model as EVENTCHAIN
%   does, but its variables need no bound, and a step may have any length. The row PI
%   holds the infinite chain's own probabilities of the STATES, each right in its
%   leading digits. They are in order of level, and leave less than 1e-12 beyond.
%   Of a finite model all states are returned, with the limit from START.
%
%   INFO.throughput has the mean rate of each event. The other fields, and the options
%   'Levels', 'Tol', 'MaxLevels' and 'Moments', are as in LEVELDEPENDENTSTATIONARY.
%   'Time', 'Vectorized' and 'MaxStates' are as in EVENTCHAIN.
%
%   EVENTSTATIONARY(..., 'Level', F) groups the states by the handle F, which gives
%   whole numbers from 0, each to finitely many states. By default the level is the
%   sum of the variables' absolute values.
%
%   Example:
%     % A machine that breaks down.
%     [pi, s, info] = eventStationary(struct('jobs', 0, 'works', 1), {
%         1,                                struct('jobs', +1)
%         @(s) 2 * (s.jobs > 0 & s.works),  struct('jobs', -1)
%         @(s) 0.01 * s.works,              struct('works', -1)
%         @(s) 0.1 * ~s.works,              struct('works', +1)});
%     pi * s.jobs   % 3.2424
%
%   See also EVENTCHAIN, EVENTTRANSIENT, PLOTLEVELS, LEVELDEPENDENTSTATIONARY.
[given, pairs] = argsSplit(varargin, 2, 2, 'eventStationary(start, events)');
valid = [{'Level'}, argsLevelOptions(), {'MaxStates', 'Vectorized', 'Time', 'Progress'}];
result = eventsSolve('eventStationary', given{:}, argsLevelOptions(argsOptions(pairs, valid), nargout - 1));
pi = result.pi;
states = result.states;
info = rmfield(result, {'pi', 'states'});
info.levelMass = outputLevelMass(pi, info.levelSizes);
end
