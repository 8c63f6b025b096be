function values = finiteSmall(question, P, states, numbers)
%FINITESMALL Ask about a small chain in one crossing, as the general way costs far more than the solve.
%   VALUES is a column, or -1 if the general way must answer, warn or refuse. Java checks the
%   values; blockgth.bridge.Host.askSmall says what QUESTION, STATES and NUMBERS are.
values = -1;
[n, width] = size(P);
if islogical(states) && question < 2 && numel(states) == n && any(states)
    states = find(states);
    numbers = numel(states);
end
if n > 1 && n <= 200 && width == n && isa(P, 'double') && isa(states, 'double') && isa(numbers, 'double')
    packed = [question; n; numel(states); states(:); numbers(:); P(:)];
    if isreal(packed) && ~issparse(packed) && ndims(P) == 2
        host = javaHost();
        values = host.askSmall(packed);
    end
end
end
