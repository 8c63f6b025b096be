function value = argsWholeNumber(value, name, id)
%ARGSWHOLENUMBER Check one whole number of at least 0, and return it as a double.
if ~isscalar(value)
    error(id, '%s has %d elements. Give one whole number of at least 0.', name, numel(value));
end
value = argsWholeNumbers(value, name, 0, id);
end
