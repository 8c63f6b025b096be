% How many agents does a call centre need so that fewer than 2% of the callers hang up?
%
% Calls come at 100 an hour and last 6 minutes. A caller who waits hangs up after 2 minutes on
% average.

[calls, service, patience] = deal(100, 10, 30);
agents = 0;
abandoned = 1;
while abandoned >= 0.02
    agents = agents + 1;
    [late, info] = waitingTime(calls, service, 20 / 3600, 'Servers', agents, 'AbandonRate', patience);
    abandoned = info.abandonProbability;
    fprintf('%2d agents: %5.2f%% hang up, and %5.2f%% wait over 20 seconds.\n', agents, 100 * abandoned, 100 * late);
end
