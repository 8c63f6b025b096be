function eventSpeeds()
%EVENTSPEEDS The rows of the speed table for models without bounds.
events = priorityQueue(0.9, Inf);
[~, ~, info] = eventStationary([0 0], events);
last = numel(info.levelMass) - 1;
byHand = @() sort(blockGTH(eventChain([0 0], priorityQueue(0.9, last))), 'descend');
compareSpeed(sprintf('`eventStationary`, two priority classes at load 0.9, %d levels', last), ...
    @() sort(eventStationary([0 0], events), 'descend'), '`eventChain` and `blockGTH`, cut there', {byHand});
down = @(n) sparse(1:n + 1, [1, 1:n], 1);
local = @(n) -(0.9 + (n > 0)) * speye(n + 1);
up = @(n) sparse([1:n + 1, 1:n + 1], [1:n + 1, 2:n + 2], 0.45);
compareSpeed('the same by `qbdStationary`, with sparse handles', ...
    @() sort(qbdStationary(down, local, up), 'descend'), 'the same', {byHand});

events = {10, [1 0 0]; @(x) x(:, 1), [-1 1 0]; @(x) x(:, 2), [0 -1 1]; @(x) x(:, 3), [0 0 -1]};
times = 1:10;
[~, x] = eventTransient([0 0 0], events, times);
n = size(x, 1);
rates = [10 * ones(n, 1), x];
Q = sparse(n + 1, n + 1);
for k = 1:4
    [isKept, target] = ismember(bsxfun(@plus, x, events{k, 2}), x, 'rows');
    Q = Q + sparse(1:n, target + ~isKept * (n + 1), rates(:, k), n + 1, n + 1);
end
compareSpeed(sprintf('`eventTransient`, three stages of unlimited servers, %d states', n), ...
    @() eventTransient([0 0 0], events, times), '`transientDistribution` on those', ...
    {@() transientDistribution(Q, 1, times, 'Time', 'continuous')});
end
