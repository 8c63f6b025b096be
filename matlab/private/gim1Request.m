function request = gim1Request(B, A, request)
%GIM1REQUEST Add the blocks of a GI/M/1-type chain to a request.
if isa(A, 'function_handle')
    [near, request.precision] = nearBlocks(A);
    sampled = sampleSequence(struct(), 'A', near, A, [], 256, size(near, 1));
    request.A = sampled.A;
else
    [request.A, request.precision] = blockRow(A, 'A', []);
end
phases = size(request.A, 1);
if isa(B, 'function_handle')
    % A level above the longest jump down has nothing left for level 0.
    own = evaluateBlocks(B, 'B', 0);
    count = max(1, floor(size(request.A, 2) / phases) - 2);
    falls = evaluateBlocks(B, 'B', 1:count, phases, size(own, 1));
    B = [{own}, mat2cell(falls, phases, repmat(size(own, 1), 1, count))];
end
if ~isempty(B) || ischar(B)
    [request.B, precision] = blockStack(B, 'B', phases);
    request.precision = max(request.precision, precision);
end
if isfield(request, 'Boundary')
    request.precision = max(request.precision, realMatrix(request.Boundary, '''Boundary'''));
end
end
