function states = argsStates(set, count, name)
%ARGSSTATES A set of states, given as a list or as a logical mask of COUNT states, as a row.
if islogical(set)
    if ~isvector(set) || numel(set) ~= count
        error('blockgth:badSize', 'The mask for %s has %d elements. Give a vector of %d.', ...
            name, numel(set), count);
    end
    set = find(set);
end
if isempty(set)
    error('blockgth:badSize', 'The set %s is empty. Name at least one state.', name);
elseif isnumeric(set) && numel(set) == count && any(set(:) == 0) && all(set(:) == 0 | set(:) == 1)
    error('blockgth:badInput', 'The set %s holds 0, but states count from 1. For a mask, pass logical(%s).', ...
        name, name);
end
states = argsWholeNumbers(set, name, 1, 'blockgth:badInput');
end
