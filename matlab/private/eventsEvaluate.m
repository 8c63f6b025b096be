function answer = eventsEvaluate(model, question)
%EVENTSEVALUATE Answer blockgth.bridge.Handles: the rates and changes in many states.
answer = struct();
if question.form(1)
    warnings = warning('off', 'all');  % Some of the states may be unreachable.
    restore = onCleanup(@() warning(warnings));
end
singly = false(size(model.events));
singly(question.form(2:end)) = true;
try
    [answer.table, found] = tabulate(model, question.states, singly);
    if any(found(:) ~= singly(:))
        answer.singly = found(:).';
    end
catch problem
    answer = struct('id', problem.identifier, 'failure', problem.message);
end
end

function [table, singly] = tabulate(model, states, singly)
[count, width] = size(states);
events = model.events;
rates = zeros(count, size(events, 1));
changes = cell(1, size(events, 1));
% Octave can tell when "if" or && reduces many states to one branch.
model.usualWarning = warning('error', 'Octave:array-as-logical');
restore = onCleanup(@() warning(model.usualWarning));
named = eventsNamed(states, model.names);
for k = 1:size(events, 1)
    if isnumeric(events{k, 1})
        rates(:, k) = events{k, 1};
    else
        [rates(:, k), singly(k, 1)] = values(model, k, 1, states, named, singly(k, 1));
    end
    if ~isnumeric(events{k, 2})
        changes{k} = zeros(count, width);
        enabled = rates(:, k) > 0;
        if any(enabled)
            [changes{k}(enabled, :), singly(k, 2)] = ...
                values(model, k, 2, states(enabled, :), eventsNamed(states(enabled, :), model.names), singly(k, 2));
        end
    end
end
table = [rates, changes{:}];
end

function [found, isSingly] = values(model, event, part, states, named, isSingly)
% Part 1 is the rate, and part 2 the change.
handle = model.events{event, part};
count = size(states, 1);
width = size(states, 2)^(part - 1);
if ~isSingly
    try
        found = handle(named);
    catch
        found = [];
    end
    if part == 2 && isstruct(found)
        [found, problem] = eventsChange(found, model.names, count);
        found = found(:, 1:width * isempty(problem));
    elseif width == 1 && isrow(found)
        found = found(:);  % Indexing a row of rates by the states gives a row.
    end
    if (isnumeric(found) || islogical(found)) && isreal(found) && size(found, 1) == count && numel(found) == count * width
        found = double(found);
        return
    end
end
strict = warning(model.usualWarning.state, model.usualWarning.identifier);
quietly = {'UniformOutput', false, 'ErrorHandler', @(problem, varargin) {problem}};
if isempty(model.names)
    found = cellfun(handle, num2cell(states, 2), quietly{:});
else
    found = arrayfun(handle, cell2struct(num2cell(states), model.names, 2), quietly{:});
end
warning(strict);
isPlain = (cellfun('isclass', found, 'double') | cellfun('islogical', found)) & cellfun('isreal', found) ...
    & cellfun('prodofsize', found) == width & cellfun('size', found, 2) == width;
for k = reshape(find(~isPlain), 1, [])
    found{k} = asRow(model, event, part, states(k, :), found{k});
end
found = double(vertcat(found{:}));
isSingly = isSingly || count > 1;
end

function found = asRow(model, event, part, state, found)
width = numel(state)^(part - 1);
problem = [];
if iscell(found) && isscalar(found) && isfield(found{1}, 'message')
    problem = struct('identifier', 'blockgth:badInput', 'message', ...
        ['failed: ' found{1}.message '. ' cure(model.events{event, part}, model.names)]);
elseif part == 2 && isstruct(found)
    [found, problem] = eventsChange(found, model.names, 1);
elseif ~((isnumeric(found) || islogical(found)) && isreal(found))
    problem = struct('identifier', 'blockgth:badInput', 'message', 'is not real. Return real numbers.');
elseif numel(found) ~= width
    problem = struct('identifier', 'blockgth:badSize', 'message', sprintf('has %d entries. Return %d.', numel(found), width));
end
if ~isempty(problem)
    text = arrayfun(@(value) sprintf('%d', value), state, 'UniformOutput', false);
    if ~isempty(model.names)
        text = strcat(model.names, '=', text);
    end
    error(problem.identifier, '%s, in state [%s], %s', model.labels{event, part}, strjoin(text, ' '), problem.message);
end
found = double(found(:).');
end

function text = cure(handle, names)
text = 'It must answer for every state that can be reached, given as a row.';
if ~isempty(names)
    text = sprintf('It gets a struct with the variables %s.', strjoin(names, ', '));
    argument = regexp(func2str(handle), '^@\((\w+)\)', 'tokens', 'once');
    used = regexp(func2str(handle), ['(?<![\w.])' strjoin(argument(:).', '') '\.([a-zA-Z]\w*)'], 'tokens');
    unknown = setdiff([{}, used{:}], names);
    if ~isempty(argument) && ~isempty(unknown)
        text = sprintf('There is no variable %s. %s', unknown{1}, text);
    end
end
end
