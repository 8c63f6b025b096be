function argsRequireB(args, count, options, usage)
%ARGSREQUIREB Explain a call that is one short of COUNT positional arguments, as when B is left out.
text = ['An argument is missing, most likely B. Call %s; B = [] makes level 0 reflect, so that ' ...
    'a move below it ends there.'];
if numel(args) == count - 1
    error('blockgth:badInput', text, usage);
elseif numel(args) > count && (ischar(args{count}) || isstring(args{count})) ...
        && any(strcmpi(args{count}, options))
    error('blockgth:badOption', text, usage);
end
end
