function [request, given] = queueRequest(args, extra, valid, usage)
%QUEUEREQUEST Read the arrivals, the service, so many further arguments and the options of a queue.
[given, pairs] = argsSplit(args, 2, 2 + extra, usage);
if numel(given) < 2 + extra
    error('blockgth:badInput', 'The times are missing. Call %s.', usage);
end
request = argsOptions(pairs, [{'Servers', 'Capacity', 'AbandonRate'}, valid, {'Progress'}]);
[request.Service, request.ServiceLaw, request.spacing] = lawNumbers(given{2}, 'The service');
if iscell(given{1})
    [request.Arrivals, precision] = blocksRow(given{1}, 'the arrivals', []);
else
    [request.Arrivals, request.ArrivalLaw, precision] = lawNumbers(given{1}, 'The first argument');
end
request.spacing = max(request.spacing, precision);
given = given(3:end);
end
