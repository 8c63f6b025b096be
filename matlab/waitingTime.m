function [tail, info] = waitingTime(varargin)
%WAITINGTIME The probability of waiting longer than given times, or its inverse.
%   [TAIL, INFO] = WAITINGTIME(ARRIVALS, SERVICE, T) returns P(wait > T) in the
%   shape of T, over the customers who enter. A wait ends at the start of service
%   or at abandonment. The queue and INFO are as in QUEUELENGTH. A service that is
%   not of phase type needs Poisson arrivals and no capacity here.
%
%   Options, beside 'Servers', 'Capacity' and 'AbandonRate':
%     'Sojourn'  true takes the time until the customer leaves.
%     'Inverse'  true takes tails for T, and returns the least time with
%                P(wait > time) <= each: 0.05 gives the 95th percentile.
%     'Tol'      The relative error aimed at, by default 1e-6, under a service that
%                is neither of phase type nor deterministic. A miss gives a
%                warning. All other tails are right to about 1e-10.
%
%   Example:
%     tail = waitingTime(100, 1, [0 0.1 3], 'Servers', 105, 'AbandonRate', 0.5)
%
%   See also QUEUELENGTH, TIMELAW.

[request, given] = queueRequest(varargin, 1, {'Sojourn', 'Inverse', 'Tol'}, 'waitingTime(arrivals, service, t)');
asked = given{1};
argsRealMatrix(asked(:), 'The list of times');
request.times = full(double(asked(:).'));
if isempty(asked)
    request.times = 0;
end
request.withInfo = double(nargout > 1);
result = javaCall('waitingTime', request);
tail = reshape(result.values(1:numel(asked)), size(asked));
if nargout > 1
    [~, info] = queueInfo(rmfield(result, 'values'), request);
end
end
