function requireJava()
%REQUIREJAVA Start the JVM, or say how to get one.
if isOctave() && isunix()
    restore = prepareOctaveForJava(); %#ok<NASGU>
end
try
    works = usejava('jvm') && isjava(javaObject('java.lang.Object'));
catch
    works = false;
end
if ~works
    error('blockgth:noJava', '%s\n', ...
        'BlockGTH needs Java 8 or later, and this process has no JVM.', ...
        '- If MATLAB was started with -nojvm, start it with -nodisplay or -batch instead.', ...
        '- Thread pools and backgroundPool have no Java: use parpool(''Processes'').', ...
        ['- MATLAB from R2026b on, and on Apple silicon, ships no Java: install the add-on ' ...
        '"MATLAB Support for OpenJDK", or point jenv at a JDK, and restart.'], ...
        '- For Octave, install a JRE (default-jre-headless), or set JAVA_HOME to one.');
end
end
