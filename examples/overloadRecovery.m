% How long does a server take to recover from an overload, when clients retry?
%
% Requests that find 20 or more waiting time out and come back, which keeps the load up long after
% the burst. A state counts the requests in the queue and the clients that wait to retry.

[places, clients, timeout] = deal(60, 40, 20);
room = @(x) x(:, 1) < places;
late = @(x) x(:, 1) >= timeout & x(:, 2) < clients;
[Q, x] = eventChain([places clients], {
    @(x) 7 * (room(x) & ~late(x)),                [+1  0]    % A request is answered in time.
    @(x) 7 * (room(x) & late(x)),                 [+1 +1]    % It will be served, but too late.
    @(x) 0.1 * x(:, 2) .* room(x),                [+1 -1]    % A client retries.
    @(x) 10 * (x(:, 1) > 0),                      [-1  0]});
calm = x(:, 1) == 0 & x(:, 2) == 0;

moments = hittingTime(Q, calm, 'Moments', 2);
fprintf('From full overload to idle: mean %.2f s, standard deviation %.2f s.\n', ...
    moments(1, 1), sqrt(moments(1, 2) - moments(1, 1)^2));
times = 0:25:7500;
X = transientDistribution(Q, 1, times, 'Until', calm);
recovered = X(:, calm);
fprintf('It has recovered with probability 0.99 after %d s.\n', times(find(recovered >= 0.99, 1)));
plotTransient(times, X, 'Reward', x(:, 1));
