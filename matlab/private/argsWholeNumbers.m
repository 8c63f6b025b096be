function values = argsWholeNumbers(values, name, least, id)
%ARGSWHOLENUMBERS Check a vector of whole numbers, and return it as a row of doubles.
if ~(isnumeric(values) && isreal(values) && isvector(values) && ~isempty(values))
    error(id, '%s must be given as real numbers, in a scalar or a vector.', name);
end
values = full(double(values(:).'));
bad = find(~(values >= least & values == round(values) & isfinite(values)), 1);
if ~isempty(bad)
    error(id, '%s holds %g. Give whole numbers of at least %d.', name, values(bad), least);
end
end
