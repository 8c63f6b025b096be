function [ax, data] = argsPlot(args, fields, usage)
%ARGSPLOT Read an optional axes and a struct with the given numeric fields.
isValid = any(numel(args) == [1 2]) && isstruct(args{end}) && isscalar(args{end}) ...
    && all(isfield(args{end}, fields)) ...
    && all(cellfun(@(name) isnumeric(args{end}.(name)) && ~isempty(args{end}.(name)), fields));
if ~isValid || (numel(args) == 2 && ~(isscalar(args{1}) && isgraphics(args{1}, 'axes')))
    error('blockgth:badInput', 'Call %s, with an optional axes first.', usage);
end
data = args{end};
if numel(args) == 2
    ax = args{1};
else
    ax = gca;
end
end
