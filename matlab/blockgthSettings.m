function previous = blockgthSettings(varargin)
%BLOCKGTHSETTINGS Choose the product kernel and the number of threads.
%   BLOCKGTHSETTINGS('Kernel', NAME) chooses 'java', 'blas' (the system's, on
%   Linux) or 'auto' (BLAS where it loads and is faster). Octave starts with
%   'auto'. MATLAB always runs 'java', and warns if 'blas' is asked for.
%
%   BLOCKGTHSETTINGS('Threads', COUNT) limits the Java kernel's threads. The
%   system's BLAS has its own setting, such as OPENBLAS_NUM_THREADS.
%
%   PREVIOUS = BLOCKGTHSETTINGS(...) returns the former values as name/value
%   pairs. Settings last for the process. The environment variables
%   BLOCKGTH_KERNEL and BLOCKGTH_THREADS give their first values.
%
%   Example:
%     previous = blockgthSettings('Kernel', 'java', 'Threads', 1);
%     blockgthSettings(previous{:});
%
%   See also BLOCKGTHINFO.

settings = argsOptions(varargin, {'Kernel', 'Threads'});
if nargout > 0
    info = blockgthInfo();
    previous = {'Kernel', info.kernel, 'Threads', info.threads};
end
javaSettings(javaHost(), settings);
end
