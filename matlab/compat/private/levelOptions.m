function pairs = levelOptions(options, firstLevel)
%LEVELOPTIONS Our options for SMCSolver's cut-off, which counts components from FIRSTLEVEL.
components = 500;
if isfield(options, 'MaxNumComp')
    components = options.MaxNumComp;
end
if ~(isnumeric(components) && isreal(components) && isscalar(components) && ~isnan(components))
    error('blockgth:badOption', 'The value of ''MaxNumComp'' is not valid. Give one number.');
end
% SMCSolver goes on while its count is below the option, so any number will do.
pairs = {'Tol', 1e-10, 'MaxLevels', max(0, ceil(double(components)) - 1 + firstLevel)};
if isfield(options, 'Boundary')
    pairs = [pairs, {'Boundary', options.Boundary}];
end
end
