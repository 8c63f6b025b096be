function [request, handlers] = gim1Request(B, A, request)
%GIM1REQUEST Add the blocks of a GI/M/1-type chain to a request.
handlers = struct();
if isa(A, 'function_handle')
    [request.A, request.precision] = blocksEvaluate(A, 'A', [-1 0]);
    [request, handlers] = blocksOffer(request, handlers, 'A', A);
else
    [request.A, request.precision] = blocksRow(A, 'A', []);
end
[request, handlers] = gim1Returns(request, handlers, B, size(request.A, 1));
if isfield(request, 'Boundary')
    request.precision = max(request.precision, argsRealMatrix(request.Boundary, '''Boundary'''));
end
end
