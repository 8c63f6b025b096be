function file = packageWithMatlab(file)
%PACKAGEWITHMATLAB Build the .mltbx the official way, in MATLAB R2023a or later.
%   Run "mvn package" first. The result is FILE, by default in place of the .mltbx in target.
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
% The metadata is that of the package which Maven wrote, so the two cannot drift apart.
own = tempname();
unzip(fullfile(target, [name '.mltbx']), own);
remove = onCleanup(@() rmdir(own, 's'));
part = @(file) fileread(fullfile(own, 'metadata', [file '.xml']));
element = @(file, tag) char(regexp(part(file), ['<' tag '(?: [^>]*)?>([^<]*)<'], 'tokens', 'once'));
options = matlab.addons.toolbox.ToolboxOptions(folder, element('addonProperties', 'identifier'));
options.ToolboxName = element('coreProperties', 'dc:title');
options.ToolboxVersion = element('coreProperties', 'cp:version');
options.AuthorName = element('addonProperties', 'name');
options.Summary = element('coreProperties', 'dc:description');
options.Description = element('addonProperties', 'description');
options.MinimumMatlabRelease = char(regexp(part('systemRequirements'), 'start="(\w+)"', 'tokens', 'once'));
options.MaximumMatlabRelease = '';
for platform = fieldnames(options.SupportedPlatforms).'
    options.SupportedPlatforms.(platform{1}) = true;
end
options.ToolboxMatlabPath = folder;
options.ToolboxGettingStartedGuide = fullfile(folder, 'docs', 'GettingStarted.m');
options.AppGalleryFiles = {};
options.ToolboxJavaPath = {};   % The toolbox loads its jar itself.
if nargin < 1
    file = fullfile(target, [name '.mltbx']);
end
options.OutputFile = file;
matlab.addons.toolbox.packageToolbox(options);
end
