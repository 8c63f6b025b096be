function [p, info] = queueLength(varargin)
%QUEUELENGTH How many customers a queue holds, with its losses and its mean wait.
%   [P, INFO] = QUEUELENGTH(ARRIVALS, SERVICE) returns in P(n + 1) the probability
%   that n customers are present at a random time: all of a finite queue, or as
%   many as leave less than 1e-12 beyond. Service is first come, first served.
%
%   SERVICE is a rate or a TIMELAW. ARRIVALS is a rate, the TIMELAW of the gaps,
%   or a Markovian arrival process {D0, D1, D2, ...} in which Dk brings k
%   customers. A bare number is a rate, not a mean time. These are offered, where
%   Markovian arrivals include rates and phase-type gaps:
%     Arrivals   Service        Servers  Capacity  Abandonment
%     Markovian  phase type     any      any       yes
%     Markovian  any law        1        any       no
%     Markovian  deterministic  any      Inf       no
%     any law    exponential    any      any       no
%
%   Options:
%     'Servers'      1 by default.
%     'Capacity'     The most customers present, those in service included. Of a
%                    batch, as many enter as fit. Inf by default.
%     'AbandonRate'  The rate at which each waiting customer gives up.
%     'Levels', 'Tol', 'MaxLevels', 'Moments'  As in MG1STATIONARY.
%
%   INFO holds meanLevel (the mean number present), meanWait, delayProbability,
%   lossProbability (of those who arrive), abandonProbability (of those who
%   enter), utilization, tailMass and method. An infinite mean is Inf. With
%   Markovian arrivals, one server, and no capacity or abandonment, INFO.chain is
%   the queue's chain for CENSORMG1, RACM, LBCA and HITTINGTIME: in continuous
%   time for phase-type service, and otherwise from departure to departure.
%
%   Example:
%     [p, info] = queueLength(0.5, timeLaw('deterministic'), 'Capacity', 60);
%     info.lossProbability
%
%   See also WAITINGTIME, TIMELAW, EVENTSTATIONARY, PLOTLEVELS.

request = queueRequest(varargin, 0, argsLevelOptions(), 'queueLength(arrivals, service)');
request = argsLevelOptions(request, nargout);
[p, info] = queueInfo(javaCall('queueLength', request), request);
end
