function file = packageWithMatlab()
%PACKAGEWITHMATLAB Build the .mltbx the official way, in MATLAB R2023a or later.
%   Run "mvn package" first. The result replaces the .mltbx in the folder target.
% MATLAB only: this whole file.
here = fileparts(mfilename('fullpath'));
target = fullfile(fileparts(here), 'target');
archives = dir(fullfile(target, 'blockgth-*.zip'));
if numel(archives) ~= 1
    error('blockgth:badInput', 'Expected one zip in %s. Run "mvn clean package".', target);
end
[~, name] = fileparts(archives.name);
unzip(fullfile(target, archives.name), target);
folder = fullfile(target, name);
metadata = fileread(fullfile(here, 'mltbx', 'parts', 'metadata', 'addonProperties.xml'));

options = matlab.addons.toolbox.ToolboxOptions(folder, regexp(metadata, '[0-9a-f-]{36}', 'match', 'once'));
options.ToolboxName = 'BlockGTH';
options.ToolboxVersion = regexp(name, '[0-9.]+', 'match', 'once');
options.ToolboxMatlabPath = folder;
options.ToolboxGettingStartedGuide = fullfile(folder, 'docs', 'GettingStarted.m');
options.AppGalleryFiles = {};
options.ToolboxJavaPath = {};   % The toolbox loads its jar itself.
file = fullfile(target, [name '.mltbx']);
options.OutputFile = file;
matlab.addons.toolbox.packageToolbox(options);
end
