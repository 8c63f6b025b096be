function [change, problem] = eventsChange(given, names, count)
%EVENTSCHANGE A struct of the variables that change in COUNT states, as a matrix with one row a state.
%   PROBLEM is empty, or the id and the end of a sentence about the struct.
change = zeros(count, numel(names));
problem = [];
if isempty(names)
    problem = fault('badInput', 'is a struct. Give numbers here; a change may name its variables if the start does.');
    return
elseif ~isscalar(given)
    problem = fault('badSize', 'is an array of structs. Give one struct.');
    return
end
for field = fieldnames(given).'
    value = given.(field{1});
    place = strcmp(field{1}, names);
    if ~any(place)
        problem = fault('badInput', sprintf('has the field %s, which is no variable. Use those of the start: %s.', ...
            field{1}, strjoin(names, ', ')));
    elseif ~((isnumeric(value) || islogical(value)) && isreal(value))
        problem = fault('badInput', sprintf('has a field %s that is not real. Give a whole number.', field{1}));
    elseif ~any(numel(value) == [1 count])
        problem = fault('badSize', sprintf('has %d entries in the field %s. Give one per state.', numel(value), field{1}));
    else
        change(:, place) = double(value(:));
    end
end
end

function problem = fault(id, text)
problem = struct('identifier', ['blockgth:' id], 'message', text);
end
