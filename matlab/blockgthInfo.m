function info = blockgthInfo()
%BLOCKGTHINFO Version and state of BlockGTH.
%   INFO = BLOCKGTHINFO() returns a struct: version, javaVersion, heapMB (what
%   the Java heap may grow to), kernel ('java' or 'blas') and threads.
%
%   Example:
%     info = blockgthInfo()
%
%   See also BLOCKGTHSETTINGS.

host = javaHost();
lines = regexp(char(host.describe()), '\n', 'split');
info = struct('version', lines{1}, 'javaVersion', lines{2}, 'heapMB', str2double(lines{3}), ...
    'kernel', lines{4}, 'threads', str2double(lines{5}));
end
