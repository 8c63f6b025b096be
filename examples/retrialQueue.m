% Callers who find the one agent busy hold the line or, three times in ten, ring back later. Both
% the line and the orbit of those who will ring back are without a bound.
arrivals = 0.7;
retry = 0.5;
[pi, s, info] = eventStationary(struct('line', 0, 'orbit', 0), {
    @(s) arrivals * (1 - 0.3 * (s.line > 0)),  struct('line', +1)
    @(s) arrivals * 0.3 * (s.line > 0),        struct('orbit', +1)
    @(s) retry * s.orbit .* (s.line == 0),     struct('line', +1, 'orbit', -1)
    @(s) s.line > 0,                           struct('line', -1)});

fprintf('Mean on the line %.4f, and in the orbit %.4f\n', pi * s.line, pi * s.orbit);
fprintf('Share of the calls that are served on ringing back: %.4f\n', info.throughput(3) / arrivals);
fprintf('P(the agent is idle although 40 wait to ring back) = %.4e\n', sum(pi(s.line == 0 & s.orbit == 40)));
