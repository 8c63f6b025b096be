function result = chainSolve(operation, chain, request)
%CHAINSOLVE Run an operation on an M/G/1-type chain, whose handles Java samples as it needs.
handlers = struct();
request.spacing = chain.precision;
names = {'A', 'B', 'TailA', 'TailB', 'Boundary', 'MeanA', 'MeanB', 'Alpha', 'Time', 'Precision', ...
    'SecondMomentA', 'SecondMomentB', 'Arrivals', 'ArrivalLaw', 'Service', 'ServiceLaw'};
for name = names(isfield(chain, names))
    value = chain.(name{1});
    if isempty(value)
        continue
    elseif isa(value, 'function_handle')
        [request, handlers] = blocksOffer(request, handlers, name{1}, value);
    else
        request.(name{1}) = value;
    end
end
if isfield(handlers, 'A') && ~isfield(request, 'A')
    [request.A, precision] = blocksEvaluate(chain.A, 'A', [-1 0]);
    request.spacing = max(request.spacing, precision);
end
if isfield(handlers, 'B')
    states = size(request.A, 1);
    if ~isempty(chain.Boundary)
        states = size(chain.Boundary, 2);
    end
    [request.B, precision] = blocksLevelZero(chain.B, states);
    request.spacing = max(request.spacing, precision);
end
result = javaCall(operation, request, handlers);
end
