function file = projectFile(varargin)
%PROJECTFILE A path within the checkout.
file = mfilename('fullpath');
for k = 1:5
    file = fileparts(file);
end
file = fullfile(file, varargin{:});
end
