function host = javaHost()
%JAVAHOST The Java object behind all calls, loaded by the first one.
persistent loaded
if isempty(loaded)
    javaRequire();
    candidate = loadJar(findJar());
    javaSettings(candidate, startingSettings());
    loaded = candidate;
    mlock;  % A second class loader could not load the native BLAS binding again.
end
host = loaded;
end

function jar = findJar()
root = fileparts(fileparts(mfilename('fullpath')));
folders = {root, fullfile(fileparts(root), 'target')};
for k = 1:numel(folders)
    jar = newestJarIn(folders{k});
    if ~isempty(jar)
        return
    end
end
error('blockgth:noJava', ['The BlockGTH jar is neither in %s nor in %s. In a clone, ' ...
    'build it with "mvn package"; otherwise install the toolbox again.'], folders{:});
end

function jar = newestJarIn(location)
% Java lists the folder, because SMCSolver's stat.m breaks Octave's dir.
jar = '';
newest = -Inf;
folder = javaObject('java.io.File', location);
files = folder.listFiles();
for k = 1:length(files)
    file = files(k);
    name = char(file.getName());
    if ~isempty(regexp(name, '^blockgth-[\d.]+\.jar$', 'once')) && double(file.lastModified()) > newest
        jar = fullfile(location, name);
        newest = double(file.lastModified());
    end
end
end

function host = loadJar(jar)
name = 'blockgth.bridge.Host';
try
    % A loader of our own, because MATLAB's javaaddpath clears the user's variables.
    file = javaObject('java.io.File', jar);
    uri = file.toURI();
    urls = javaArray('java.net.URL', 1);
    urls(1) = uri.toURL();
    loader = javaObject('java.net.URLClassLoader', urls);
    type = loader.loadClass('blockgth.bridge.JarInMemory');
    inMemory = type.newInstance();
    type = inMemory.open(jar, name);
    loader.close();  % On Windows an open jar could not be upgraded.
    host = type.newInstance();
catch
    try
        javaaddpath(jar);
        host = javaObject(name);
    catch problem
        error('blockgth:noJava', ['Java could not load %s (%s). Build it again with ' ...
            '"mvn package", or install the toolbox again.'], jar, problem.message);
    end
end
end

function settings = startingSettings()
settings = struct();
if ~isOctave()
    settings.Kernel = 'java';
    settings.Threads = maxNumCompThreads();  % MATLAB only; 1 on its pool workers.
end
if ~isempty(getenv('BLOCKGTH_KERNEL'))
    settings.Kernel = getenv('BLOCKGTH_KERNEL');
end
if ~isempty(getenv('BLOCKGTH_THREADS'))
    settings.Threads = str2double(getenv('BLOCKGTH_THREADS'));
end
end
