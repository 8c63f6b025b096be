% How many agents does a call centre need so that fewer than 2% of the callers hang up?
%
% Calls come at 100 an hour and last 6 minutes. A caller who waits hangs up after 2 minutes on
% average. The level is the number of callers, and no truncation is chosen.

[calls, service, patience] = deal(100, 10, 30);
agents = 0;
abandoned = 1;
while abandoned >= 0.02
    agents = agents + 1;
    waiting = @(n) max(n - agents, 0);
    leave = @(n) service * min(n, agents) + patience * waiting(n);
    [pi, info] = qbdStationary(leave, @(n) -calls - leave(n), @(n) calls);
    abandoned = patience * waiting(0:numel(pi) - 1) * pi.' / calls;
    fprintf('%2d agents: %5.2f%% hang up, with %.2f callers present.\n', agents, 100 * abandoned, info.meanLevel);
end
