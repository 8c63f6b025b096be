function [numbers, name, precision] = lawNumbers(law, role)
%LAWNUMBERS A rate or a law's struct as the name and the numbers that Java checks.
%   Users save the struct, so a change to its fields needs a new formatVersion and a migration here.
precision = eps;
if isnumeric(law) && isscalar(law)
    [numbers, name] = deal(argsVector(law, role), 'rate');
    return
elseif isstruct(law) && isscalar(law) && isfield(law, 'formatVersion') && isfield(law, 'name') ...
        && ~isequal(law.formatVersion, 1)
    error('blockgth:badInput', '%s has a format that this release does not know. Update BlockGTH.', role);
elseif ~isstruct(law) || ~isscalar(law) ...
        || ~all(isfield(law, {'name', 'mean', 'cv', 'shape', 'alpha', 'T', 'samples'})) || ~ischar(law.name)
    error('blockgth:badInput', ['%s is a %d by %d %s. Give one rate, or a law: timeLaw(name, ...), ' ...
        'timeLaw(alpha, T) or timeLaw(samples). Arrivals may also be a cell array {D0, D1}.'], ...
        role, size(law, 1), size(law, 2), class(law));
end
name = law.name;
if strcmp(name, 'measured')
    numbers = argsVector(law.samples, 'The list of samples');
elseif strcmp(name, 'phase type')
    precision = argsRealMatrix(law.T, 'T');
    alpha = argsVector(law.alpha, 'alpha');
    if size(law.T, 2) ~= numel(alpha)
        error('blockgth:badSize', 'alpha has %d entries, and T is %d by %d. Give a row and a column of T for each.', ...
            numel(alpha), size(law.T, 1), size(law.T, 2));
    end
    numbers = [alpha; double(law.T)];
else
    numbers = [];
    for option = [{'Mean'}, lawParameter(name)]
        checked = argsOptions({option{1}, law.(lower(option{1}))}, option);
        numbers(end + 1) = checked.(option{1});
    end
end
end
