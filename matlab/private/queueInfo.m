function [p, info] = queueInfo(result, request)
%QUEUEINFO Split a queue's results into its distribution and its info, with the chain if it has one.
blocks = {'A', 'B', 'Boundary'};
[p, info] = outputDistribution(rmfield(result, blocks(isfield(result, blocks))));
if isfield(result, 'Boundary')
    info.chain = chainNew(result.B, result.A, struct('Boundary', result.Boundary));
elseif isfield(result, 'A')
    % The queue itself continues the jumps, so that the chain needs no handle.
    queue = {'Arrivals', 'ArrivalLaw', 'Service', 'ServiceLaw'};
    info.chain = chainUpgraded(chainNew(result.B, result.A, struct()), 3);
    info.chain.precision = request.spacing;
    for name = queue(isfield(request, queue))
        info.chain.(name{1}) = request.(name{1});
    end
end
end
