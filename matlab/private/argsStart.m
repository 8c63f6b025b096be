function start = argsStart(start)
%ARGSSTART Check a start, which is one state or a distribution, and return it as a row.
start = argsVector(start, 'The start');
if isscalar(start)
    argsWholeNumbers(start, 'The start', 1, 'blockgth:badInput');
end
end
