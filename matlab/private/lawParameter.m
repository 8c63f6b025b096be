function option = lawParameter(name)
%LAWPARAMETER The option that a named law takes beside its mean, in a cell, or none.
names = {'exponential', 'deterministic', 'erlang', 'weibull', 'pareto', 'gamma', 'lognormal', 'hyperexponential'};
options = {{}, {}, {'Shape'}, {'Shape'}, {'Shape'}, {'CV'}, {'CV'}, {'CV'}};
if ~isrow(name) || ~any(strcmp(name, names))
    error('blockgth:badInput', 'No law is called ''%s''. Give one of %s; or measured times.', ...
        name, strjoin(names, ', '));
end
option = options{strcmp(name, names)};
end
