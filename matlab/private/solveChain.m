function result = solveChain(operation, chain, request)
%SOLVECHAIN Run an operation on an M/G/1-type chain, sampling as many blocks as Java asks for.
for name = {'A', 'B', 'Boundary', 'MeanA', 'MeanB', 'Alpha', 'precision'}
    if ~isempty(chain.(name{1}))
        request.(name{1}) = chain.(name{1});
    end
end
result = struct('blocksNeeded', 256);  % Enough for G and a few levels.
while isfield(result, 'blocksNeeded')
    result = callJava(operation, withSamples(request, chain, result.blocksNeeded));
end
end

function request = withSamples(request, chain, count)
if isa(chain.A, 'function_handle')
    [near, precision] = nearBlocks(chain.A);
    request.precision = max(request.precision, precision);
    request = sampleSequence(request, 'A', near, chain.A, chain.TailA, count, size(near, 1));
end
if isa(chain.B, 'function_handle')
    [own, precision] = evaluateBlocks(chain.B, 'B', 0);
    request.precision = max(request.precision, precision);
    if isequal(own, 0)
        own = zeros(size(chain.B(1), 1));
    end
    request = sampleSequence(request, 'B', own, chain.B, chain.TailB, count, size(request.A, 1));
end
end
