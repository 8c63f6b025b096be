function [Q, states, rates] = eventChain(varargin)
%EVENTCHAIN Build a generator from the events of a model.
%   [Q, STATES] = EVENTCHAIN(START, EVENTS) returns the sparse generator on all
%   states that the row START of whole numbers can reach. STATES has one row per
%   state, START first, so that sets and rewards are expressions in its columns.
%
%   EVENTS has one row {RATE, CHANGE} per kind of event. Each is a constant, or a
%   function handle that takes many states at once, one a row, and returns a column
%   of rates or a matrix of changes. A rate of 0 disables the event. To save calls,
%   a handle may be tried on states that turn out unreachable; it may fail there.
%
%   If START is a struct of scalars, the variables have names: handles get a struct
%   of columns, a change is a struct of the variables that change, and STATES is a
%   struct of columns.
%
%   [Q, STATES, RATES] = EVENTCHAIN(...) also returns the rate of each event in each
%   state, even where it changes nothing, so that PI * RATES is its throughput.
%
%   Options:
%     'Time'        'discrete' takes the rates for the probabilities of a step's
%                   exclusive outcomes. The rest stays put, and Q is stochastic.
%     'Vectorized'  false calls every handle with one state at a time. One that is
%                   written so, with x(1), if or &&, is otherwise found out.
%     'MaxStates'   Ends a runaway search, by default at 1e7.
%
%   Example:
%     % Two queues in tandem, with room for 10 each.
%     [Q, x] = eventChain([0 0], {
%         @(x) 1 * (x(:, 1) < 10),                [+1  0]
%         @(x) 2 * (x(:, 1) > 0 & x(:, 2) < 10),  [-1 +1]
%         @(x) 3 * (x(:, 2) > 0),                 [ 0 -1]});
%     blockGTH(Q) * x   % 0.9947 0.4993
%
%   See also EVENTSTATIONARY, EVENTTRANSIENT, BLOCKGTH, HITTINGTIME.
[given, pairs] = argsSplit(varargin, 2, 2, 'eventChain(start, events)');
request = argsOptions(pairs, {'MaxStates', 'Vectorized', 'Time', 'Progress'});
if nargout > 2
    request.matrices = 1;
end
result = eventsSolve('eventChain', given{:}, request);
Q = result.P;
states = result.states;
if nargout > 2
    rates = result.rates;
end
end
