function names = argsLevelOptions(options)
%ARGSLEVELOPTIONS The options that say how many levels to compute. Given options, check those.
names = {'Levels', 'Tol', 'MaxLevels'};
if nargin > 0
    argsRejectTogether(options, names{1}, names(2:end));
end
end
