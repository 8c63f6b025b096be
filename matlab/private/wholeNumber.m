function value = wholeNumber(value, name, id)
%WHOLENUMBER Check one whole number of at least 0, and return it as a double.
if ~isscalar(value)
    error(id, '%s has %d elements. Give one whole number of at least 0.', name, numel(value));
end
value = wholeNumbers(value, name, 0, id);
end
