function [request, handlers] = gim1Request(B, A, request)
%GIM1REQUEST Add the blocks of a GI/M/1-type chain to a request.
handlers = struct();
if isa(A, 'function_handle')
    [request.A, request.precision] = evaluateBlocks(A, 'A', [-1 0]);
    [request, handlers] = offerHandle(request, handlers, 'A', A);
else
    [request.A, request.precision] = blockRow(A, 'A', []);
end
[request, handlers] = withReturns(request, handlers, B, size(request.A, 1));
if isfield(request, 'Boundary')
    request.precision = max(request.precision, realMatrix(request.Boundary, '''Boundary'''));
end
end
