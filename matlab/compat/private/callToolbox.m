function varargout = callToolbox(name, varargin)
%CALLTOOLBOX Call a BlockGTH function, also when only the compat folder is on the path.
if ~exist('blockgthInfo', 'file')
    root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
    restore = onCleanup(@() rmpath(root));
    addpath(root);
end
[varargout{1:max(1, nargout)}] = feval(name, varargin{:});
end
