function restore = javaPrepareOctave()
%JAVAPREPAREOCTAVE Set up the environment in which Octave starts its JVM, until RESTORE is cleared.
% Octave only: this whole file.
names = {'JAVA_HOME', 'JAVA_TOOL_OPTIONS'};
values = cellfun(@getenv, names, 'UniformOutput', false);
savedErrors = fopen('/dev/null', 'w');
dup2(stderr, savedErrors);
restore = onCleanup(@() undo(names, values, savedErrors));

% Debian's Octave looks only at JAVA_HOME and at the default JRE's folder.
command = file_in_path(getenv('PATH'), 'java');
if isempty(values{1}) && ~isempty(command)
    setenv(names{1}, homeOf(command));
end

% The JVM would cut Octave's own stack to 1 MB, and a large backslash would then crash it.
% From Java 24 on, BLAS loads silently only with native access, an option that Java 8 lacks.
setenv(names{2}, ['-Xss8m -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED ' values{2}]);
nowhere = fopen('/dev/null', 'w');  % For the JVM's notice that it picked the options up.
dup2(nowhere, stderr);
fclose(nowhere);
end

function home = homeOf(command)
home = fileparts(fileparts(canonicalize_file_name(command)));
if isempty(glob(strcat(home, {'/lib/server/libjvm.*', '/lib/*/server/libjvm.*', '/jre/lib/*/server/libjvm.*'})))
    % The command is a stub, as on macOS, or a version manager's script: only Java knows its home.
    [~, settings] = system('java -XshowSettings:properties -version 2>&1');
    found = regexp(settings, 'java\.home = ([^\r\n]+)', 'tokens', 'once');
    home = char(found);
end
end

function undo(names, values, savedErrors)
dup2(savedErrors, stderr);
fclose(savedErrors);
for k = 1:numel(names)
    if isempty(values{k})
        unsetenv(names{k});
    else
        setenv(names{k}, values{k});
    end
end
end
