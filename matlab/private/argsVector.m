function values = argsVector(values, name)
%ARGSVECTOR Check a real vector, and return it as a full row of doubles.
argsRealMatrix(values, name);
if isempty(values) || ~isvector(values)
    error('blockgth:badSize', '%s is %d by %d. Give a vector with at least one entry.', ...
        name, size(values, 1), size(values, 2));
end
values = full(double(values(:).'));
end
