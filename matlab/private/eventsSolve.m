function result = eventsSolve(operation, start, events, request)
%EVENTSSOLVE Run an operation on a model that is given by its start and its events.
%   If the start is a struct, RESULT.states is a struct of columns too.
names = {};
if isstruct(start)
    if ~isscalar(start) || isempty(fieldnames(start))
        error('blockgth:badSize', 'The start must be one struct, with a field for each variable.');
    end
    names = fieldnames(start).';
    request.names = strjoin(names, ' ');
    start = cellfun(@(name) constant(start.(name), 1, {}, ['The start''s field ' name]), names);
end
request.origin = argsVector(start, 'The start');
if ~iscell(events)
    error('blockgth:badInput', 'The events are of class %s. Give a cell array with rows {rate, change}.', ...
        class(events));
elseif isempty(events) || ndims(events) > 2 || size(events, 2) ~= 2
    error('blockgth:badSize', 'The events are %d by %d. Give one row {rate, change} per event, with ; between them.', ...
        size(events, 1), size(events, 2));
end
width = numel(request.origin);
labels = arrayfun(@(k) {sprintf('The rate of event %d', k), sprintf('The change of event %d', k)}, ...
    (1:size(events, 1)).', 'UniformOutput', false);
labels = vertcat(labels{:});
if isfield(request, 'Level')
    % The level is evaluated as the rate of one more event.
    events(end + 1, :) = {request.Level, zeros(1, width)};
    labels(end + 1, :) = {'''Level'''};
    request = rmfield(request, 'Level');
    request.hasLevel = 1;
end
request.changes = NaN(size(events, 1), width);
for k = 1:size(events, 1)
    events{k, 1} = constantOrHandle(events{k, 1}, 1, {}, labels{k, 1});
    events{k, 2} = constantOrHandle(events{k, 2}, width, names, labels{k, 2});
    if isnumeric(events{k, 2})
        request.changes(k, :) = events{k, 2};
    end
end
model = struct('events', {events}, 'labels', {labels}, 'names', {names});
result = javaCall(operation, request, struct('events', @(question) eventsEvaluate(model, question)));
result.states = eventsNamed(result.states, names);
end

function value = constantOrHandle(value, width, names, label)
if isa(value, 'function_handle')
    % A handle that ignores its argument is a constant.
    parts = regexp(func2str(value), '^@\((\w+|~)\)(.*)', 'tokens', 'once');
    if isempty(parts) || ~isempty(regexp(parts{2}, ['(?<![\w.])' parts{1} '(?!\w)'], 'once'))
        return
    end
    try
        value = value([]);
    catch problem
        error('blockgth:badInput', '%s failed: %s. Write it in terms of its argument, the state.', label, problem.message);
    end
end
value = constant(value, width, names, label);
end

function value = constant(value, width, names, label)
if isstruct(value)
    [value, problem] = eventsChange(value, names, 1);
    if ~isempty(problem)
        error(problem.identifier, '%s %s', label, problem.message);
    end
end
value = argsVector(value, label);
if numel(value) ~= width
    error('blockgth:badSize', '%s has %d entries. Give %d.', label, numel(value), width);
elseif any(isnan(value))
    error('blockgth:badInput', '%s is NaN. Give a number.', label);
end
end
