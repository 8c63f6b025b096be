function pairs = levelOptions(options, firstLevel)
%LEVELOPTIONS Our options for SMCSolver's cut-off, which counts components from FIRSTLEVEL.
components = 500;
if isfield(options, 'MaxNumComp')
    components = options.MaxNumComp;
end
if ~(isnumeric(components) && isscalar(components) && components >= 1 && components == round(components))
    error('blockgth:badOption', 'The value of ''MaxNumComp'' is not valid. Give a whole number from 1 on.');
end
pairs = {'Tol', 1e-10, 'MaxLevels', components - 1 + firstLevel};
if isfield(options, 'Boundary')
    pairs = [pairs, {'Boundary', options.Boundary}];
end
end
