function [given, options] = compatArguments(args, count, valid, usage)
%COMPATARGUMENTS Split off the first COUNT arguments, and read the options after them.
if numel(args) < count
    error('blockgth:badInput', 'An argument is missing. Call %s.', usage);
end
given = args(1:count);
options = struct();
for k = count + 1:2:numel(args)
    match = false;
    if ischar(args{k}) || isstring(args{k})
        match = strcmpi(char(args{k}), valid);
    end
    if ~any(match) || k == numel(args)
        error('blockgth:badOption', 'Argument %d must be an option followed by its value. Valid: %s.', ...
            k, strjoin(valid, ', '));
    elseif ~isempty(args{k + 1})
        options.(valid{match}) = args{k + 1};
    end
end
if isfield(options, 'RAPComp') && ~isequal(options.RAPComp, 0)
    error('blockgth:badOption', ['''RAPComp'' is not supported: rational arrival processes have ' ...
        'negative entries, which GTH cannot handle. Use SMCSolver itself for them.']);
end
end
