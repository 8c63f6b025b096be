function names = argsLevelOptions(options)
%ARGSLEVELOPTIONS The options that say how many levels and moments to compute. Given options, check those.
names = {'Levels', 'Tol', 'MaxLevels', 'Moments'};
if nargin > 0
    argsRejectTogether(options, names{1}, names(2:3));
end
end
