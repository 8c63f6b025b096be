function precision = argsRealMatrix(value, name)
%ARGSREALMATRIX Check that a value is a real matrix, and return the spacing of its numbers at 1.
if ~(isnumeric(value) || islogical(value))
    error('blockgth:badInput', '%s is of class %s. Give a real numeric matrix.', name, class(value));
elseif ~isreal(value)
    error('blockgth:badInput', '%s is complex. Give real probabilities or rates.', name);
elseif ndims(value) > 2
    error('blockgth:badSize', '%s has %d dimensions. Give a matrix.', name, ndims(value));
end
precision = eps;
if isa(value, 'single')
    precision = double(eps('single'));
end
end
