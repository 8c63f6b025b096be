function result = argsLevelOptions(options, outputs)
%ARGSLEVELOPTIONS The names of the options that say how many levels and moments to compute.
%   Given options and the number of outputs, check the options and return them as a request.
result = {'Levels', 'Tol', 'MaxLevels', 'Moments'};
if nargin > 0
    argsRejectTogether(options, result{1}, result(2:3));
    result = options;
    if outputs > 1
        result.withInfo = 1;  % The decay rate costs a search for a root.
    end
end
end
