function h = plotTransient(varargin)
%PLOTTRANSIENT Plot the probabilities of states, or a mean reward, against time.
%   H = PLOTTRANSIENT(TIMES, X) plots the result of TRANSIENTDISTRIBUTION, and
%   returns the lines. Of more than eight states it shows those that peak highest.
%   An axis is logarithmic if the times, or the peaks, span over three decades.
%
%   PLOTTRANSIENT(TIMES, X, 'States', SET) plots the given states.
%
%   PLOTTRANSIENT(TIMES, X, 'Reward', R) plots X * R.
%   With a mask for R, that is the probability of a set.
%
%   PLOTTRANSIENT(TIMES, X, STATES) plots the mean of each variable, for the results
%   of EVENTTRANSIENT.
%
%   PLOTTRANSIENT(AX, ...) plots into the axes AX.
%
%   Example:
%     [Q, n] = eventChain(30, {@(n) n < 40, +1; @(n) 2 * (n > 0), -1});
%     times = 0:60;   % State 1 is the start, with 30 customers.
%     plotTransient(times, transientDistribution(Q, 1, times), 'Reward', n);
%
%   See also TRANSIENTDISTRIBUTION, EVENTTRANSIENT, PLOTLEVELS.
usage = 'plotTransient(times, X) on the result of transientDistribution';
[given, pairs] = argsSplit(varargin, 2, 4, usage);
options = argsOptions(pairs, {'States', 'Reward'});
argsRejectTogether(options, 'States', {'Reward'});
labels = {'mean reward'};
quantity = 'Mean reward';
if numel(given) > 2 + (isscalar(given{1}) && isgraphics(given{1}, 'axes'))
    if ~isempty(pairs)
        error('blockgth:badOption', 'The states say what to plot. Leave them out, or the option.');
    end
    [options.Reward, labels] = variables(given{end});
    quantity = 'Mean';
    given(end) = [];
end
data = struct('times', given(end - 1), 'X', given(end));
ax = argsPlot([given(1:end - 2), {data}], {'times', 'X'}, usage);
[times, order] = sort(argsVector(data.times, 'The argument times'));
[count, n] = size(data.X);
if count ~= numel(times) || (isfield(options, 'Reward') && size(options.Reward, 2) ~= n)
    error('blockgth:badSize', 'X is %d by %d. Give one time per row, and one reward or state per column.', count, n);
end
if isfield(options, 'Reward')
    values = data.X(order, :) * options.Reward.';
else
    states = chosenStates(data.X, options);
    values = data.X(order, states);
    labels = arrayfun(@(state) sprintf('state %d', state), states, 'UniformOutput', false);
    quantity = 'Probability';
end
[yScale, values] = scaleFor(values, max(values, [], 1));
[xScale, times] = scaleFor(times.', times(1 + (times(1) == 0 && count > 1)));
lines = plot(ax, times, values, 'LineWidth', 1.5);
for k = 1:numel(lines)
    set(lines(k), 'DisplayName', labels{min(k, end)});
end
set(ax, 'XScale', xScale, 'YScale', yScale);
xlabel(ax, 'Time');
ylabel(ax, quantity);
grid(ax, 'on');
legend(ax, 'show');
if nargout > 0
    h = lines;
end
end

function [values, names] = variables(states)
if isstruct(states)
    names = fieldnames(states);
    states = cell2mat(struct2cell(states).');
else
    names = arrayfun(@(k) sprintf('variable %d', k), 1:size(states, 2), 'UniformOutput', false);
end
argsRealMatrix(states, 'The argument states');
values = double(states).';
end

function states = chosenStates(X, options)
if isfield(options, 'States')
    states = argsStates(options.States, size(X, 2), 'States');
    if any(states > size(X, 2))
        error('blockgth:badInput', '''States'' holds %d, but X has %d states.', max(states), size(X, 2));
    end
else
    [~, states] = sort(-max(X, [], 1));
    states = sort(states(1:min(8, end)));
end
end

function [scale, values] = scaleFor(values, mustShow)
scale = 'linear';
if all(values(:) >= 0) && any(mustShow > 0 & mustShow < 1e-3 * max(values(:)))
    scale = 'log';
    values(values == 0) = NaN;
end
end
