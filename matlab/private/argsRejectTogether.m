function argsRejectTogether(options, name, others)
%ARGSREJECTTOGETHER Raise an error if an option comes with one that it would overrule.
clash = others(isfield(options, others));
if isfield(options, name) && ~isempty(clash)
    error('blockgth:badOption', '''%s'' leaves nothing for ''%s'' to decide. Give only one.', ...
        name, clash{1});
end
end
