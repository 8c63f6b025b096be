function [request, handlers] = withReturns(request, handlers, B, phases)
%WITHRETURNS Add the B of GI/M/1 type, the blocks into level 0, to a request.
precision = eps;
if isa(B, 'function_handle')
    states = phases;
    if isfield(request, 'Boundary') && isfield(request, 'A')
        states = size(request.Boundary, 1);
    end
    [request.B, precision] = levelZeroBlock(B, states);
    [request, handlers] = offerHandle(request, handlers, 'B', B);
elseif ~isempty(B) || ischar(B)
    [request.B, precision] = blockStack(B, 'B', phases);
end
request.precision = max(request.precision, precision);
end
