function options = argsOptions(pairs, valid)
%ARGSOPTIONS Check name/value pairs, and return those given as fields with their proper names.
options = struct();
for k = 1:2:numel(pairs)
    name = asText(pairs{k});
    match = strcmpi(name, valid);
    if ~any(match)
        if isempty(name)
            name = sprintf('a value of class %s', class(pairs{k}));
        end
        error('blockgth:badOption', 'Expected an option name, but got %s. Valid here: %s.', ...
            name, strjoin(valid, ', '));
    end
    name = valid{match};
    if k == numel(pairs)
        error('blockgth:badOption', '''%s'' has no value. Give one after its name.', name);
    end
    options.(name) = checkedValue(name, pairs{k + 1});
    if isempty(options.(name))
        options = rmfield(options, name);
    end
end
end

function value = checkedValue(name, value)
isReal = (isnumeric(value) || islogical(value)) && isreal(value) && ndims(value) == 2;
switch name
    case {'Levels', 'MaxLevels', 'Depth', 'MaxDepth', 'Reference', 'Threads', 'Moments', 'MaxStates', ...
            'ConstantFrom', 'StepsDown', 'Servers', 'Capacity'}
        if ~((strncmp(name, 'Max', 3) || strcmp(name, 'Capacity')) && isequal(value, Inf))
            value = argsWholeNumber(value, ['''' name ''''], 'blockgth:badOption');
        end
    case {'Tol', 'Rate', 'Lambda', 'Mu', 'Theta', 'Alpha', 'Mean', 'Shape', 'CV'}
        require(isReal && isscalar(value) && value > 0 && isfinite(value), name, 'a positive number');
        value = full(double(value));
    case 'AbandonRate'
        require(isReal && isscalar(value), name, 'one rate of at least 0');
        value = full(double(value));
    case {'Fill', 'PiZero', 'Nu', 'P', 'Batch'}
        require(isReal && isvector(value) && ~isempty(value) && all(value >= 0 & isfinite(value)), ...
            name, 'a vector of finite numbers of at least 0');
        value = full(double(value(:).'));
    case {'Progress', 'Bound', 'Substochastic', 'Cumulative', 'Conditional', 'Vectorized', 'Sojourn', 'Inverse'}
        require(isReal && isscalar(value) && (value == 0 || value == 1), name, 'true or false');
    case {'MeanA', 'MeanB', 'SecondMomentA', 'SecondMomentB'}
        require(isReal && all(value(:) >= 0), name, 'a matrix of numbers of at least 0');
    case {'Boundary', 'Level0', 'Up0', 'Down1'}
        require(isReal, name, 'a real matrix');
    case {'TailA', 'TailB'}
        require(isa(value, 'function_handle') || isempty(value), name, 'a function handle of k');
    case 'Level'
        require(isa(value, 'function_handle'), name, 'a function handle of the states; ''Levels'' takes a number');
    case 'Classes'
        value = lower(asText(value));
        require(any(strcmp(value, {'all', 'one'})), name, '''all'' or ''one''');
    case 'Time'
        value = lower(asText(value));
        require(any(strcmp(value, {'continuous', 'discrete'})), name, '''continuous'' or ''discrete''');
    case 'Precision'
        require(isReal && isscalar(value) && value > 0 && value < 1, name, 'an error between 0 and 1, such as 1e-8');
        value = full(double(value));
    case 'Start'
        value = argsVector(value, 'The start');
    case 'Reward'
        value = argsVector(value, '''Reward''');
    case {'Until', 'States'}
        if isempty(value)
            error('blockgth:badSize', 'The set ''%s'' is empty. Name at least one state.', name);
        end
    case 'Method'
        value = lower(asText(value));
        require(~isempty(value), name, '''auto'', ''direct'' or ''iterative''');
    case 'Kernel'
        value = asText(value);
        require(~isempty(value), name, '''auto'', ''java'' or ''blas''');
end
end

function require(holds, name, expected)
if ~holds
    error('blockgth:badOption', 'The value of ''%s'' is not valid. Give %s.', name, expected);
end
end

function text = asText(value)
text = '';
if (ischar(value) && isrow(value)) || (isstring(value) && isscalar(value))
    text = char(value);
end
end
