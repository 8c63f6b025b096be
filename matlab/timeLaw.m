function law = timeLaw(varargin)
%TIMELAW The law of a service time, or of the gaps between arrivals.
%   LAW = TIMELAW(NAME, 'Mean', M, ...) takes one of these names. The mean is 1
%   by default.
%     'exponential', 'deterministic'
%     'erlang', 'weibull', 'pareto'             need 'Shape'
%     'gamma', 'lognormal', 'hyperexponential'  need 'CV'
%   'CV' is the standard deviation over the mean. Pareto's law has
%   P(S > x) = (x0 / x)^Shape from x0 on, and needs a shape above 1. The
%   hyperexponential law has two phases, each with half of the mean.
%
%   LAW = TIMELAW(ALPHA, T) is the phase-type law that starts by the
%   probabilities ALPHA and moves by the rates T until it leaves the phases.
%
%   LAW = TIMELAW(SAMPLES) takes measured times, each equally likely.
%
%   LAW is a plain struct that can be saved and sent to workers. LAW.mean and
%   LAW.cv hold those two numbers for every law.
%
%   Example:
%     service = timeLaw('lognormal', 'Mean', 2, 'CV', 1.5);
%     p = queueLength(0.4, service, 'Levels', 5)
%
%   See also QUEUELENGTH, WAITINGTIME.

usage = 'timeLaw(name, ''Mean'', m), timeLaw(alpha, T) or timeLaw(samples)';
[given, pairs] = argsSplit(varargin, 1, 2, usage);
options = argsOptions(pairs, {'Mean', 'Shape', 'CV'});
law = struct('formatVersion', 1, 'name', 'measured', 'mean', 1, 'cv', [], 'shape', [], ...
    'alpha', [], 'T', [], 'samples', []);
valid = {};
if ischar(given{1}) || isstring(given{1})
    law.name = lower(char(given{1}));
    valid = [{'Mean'}, lawParameter(law.name)];
    if numel(given) > 1
        error('blockgth:badOption', 'A law''s numbers go by name. Call timeLaw(''%s'', ''%s'', ...).', ...
            law.name, strjoin(valid, ''', ..., '''));
    end
elseif numel(given) == 2
    argsRealMatrix(given{2}, 'T');
    [law.name, law.alpha, law.T] = deal('phase type', argsVector(given{1}, 'alpha'), full(given{2}));
else
    law.samples = argsVector(given{1}, 'The list of samples');
end
for name = fieldnames(options).'
    if ~any(strcmp(name{1}, valid))
        takes = [{'no options: its numbers fix it'}, {['''' strjoin(valid, ''' and ''') '''']}];
        error('blockgth:badOption', '''%s'' does not apply to the %s law, which takes %s.', ...
            name{1}, law.name, takes{1 + ~isempty(valid)});
    end
    law.(lower(name{1})) = options.(name{1});
end
if numel(valid) > 1 && ~isfield(options, valid{2})
    error('blockgth:badOption', 'The %s law needs ''%s''. Give it after the name.', law.name, valid{2});
end
request = struct();
[request.Service, request.ServiceLaw, request.spacing] = lawNumbers(law, 'The law');
result = javaCall('timeLaw', request);
if isempty(valid)
    law.mean = result.values(1);
end
if isempty(law.cv)
    law.cv = result.values(2);
end
end
