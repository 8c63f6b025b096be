function answer = eventsEvaluate(events, question)
%EVENTSEVALUATE Answer blockgth.finite.events.Events: the rates and changes in many states.
answer = struct();
if question.isGuess
    warnings = warning('off', 'all');
    restore = onCleanup(@() warning(warnings));
end
try
    answer.table = tabulate(events, question.states);
catch problem
    if ~question.isGuess
        rethrow(problem);
    end
end
end

function table = tabulate(events, states)
[count, width] = size(states);
rates = zeros(count, size(events, 1));
changes = cell(1, size(events, 1));
for k = 1:size(events, 1)
    if isnumeric(events{k, 1})
        rates(:, k) = events{k, 1};
    else
        rates(:, k) = values(events{k, 1}, states, 1, 'rate', k);
    end
    if ~isnumeric(events{k, 2})
        changes{k} = zeros(count, width);
        enabled = rates(:, k) > 0;
        if any(enabled)
            changes{k}(enabled, :) = values(events{k, 2}, states(enabled, :), width, 'change', k);
        end
    end
end
table = [rates, changes{:}];
end

function found = values(handle, states, width, part, event)
% The last state by itself shows whether the handle keeps the rows apart.
count = size(states, 1);
last = ofOneState(handle, states(end, :), width, part, event);
found = last;
if count == 1
    return
end
try
    found = handle(states);
catch problem
    for k = 1:count
        ofOneState(handle, states(k, :), width, part, event);
    end
    notForMany(part, event, ['fails (' problem.message ')']);
end
if width == 1 && size(states, 2) == 1 && numel(found) == count
    found = found(:);  % Indexing a row of rates by the states gives a row.
elseif width == 1 && isrow(found) && numel(found) == count && count ~= size(states, 2)
    found = found(:);
end
if ~((isnumeric(found) || islogical(found)) && isreal(found))
    for k = 1:count
        ofOneState(handle, states(k, :), width, part, event);
    end
    notForMany(part, event, 'returns no real numbers');
elseif size(found, 1) ~= count || size(found, 2) ~= width
    found = rowByRow(handle, states, found, width, part, event);
elseif any(abs(double(found(end, :)) - last) > 1e-12 * abs(last))
    notForMany(part, event, 'returns other values than for each state alone');
end
end

function found = rowByRow(handle, states, together, width, part, event)
% A result of another shape is right only if it holds what the states give one by one.
found = zeros(size(states, 1), width);
for k = 1:size(states, 1)
    found(k, :) = ofOneState(handle, states(k, :), width, part, event);
end
if ~isequal(together, found.') && ~isequal(repmat(together, size(states, 1), 1), found)
    notForMany(part, event, sprintf('returns a %d by %d matrix', size(together, 1), size(together, 2)));
end
end

function found = ofOneState(handle, state, width, part, event)
try
    found = handle(state);
catch problem
    error('blockgth:badInput', 'The %s of event %d failed in state %s: %s', ...
        part, event, mat2str(state), problem.message);
end
if ~((isnumeric(found) || islogical(found)) && isreal(found))
    error('blockgth:badInput', 'The %s of event %d is not real in state %s. Return real numbers.', ...
        part, event, mat2str(state));
elseif numel(found) ~= width
    error('blockgth:badSize', 'The %s of event %d has %d entries in state %s, but must have %d.', ...
        part, event, numel(found), mat2str(state), width);
end
found = double(found(:).');
end

function notForMany(part, event, symptom)
error('blockgth:badInput', ['The %s of event %d is written for one state at a time: for many it %s. ' ...
    'It gets one state a row, so write x(:, 1) for x(1), .* and ./ for * and /, & and | for && and ||, ' ...
    'and sum(x, 2) for sum(x).'], part, event, symptom);
end
