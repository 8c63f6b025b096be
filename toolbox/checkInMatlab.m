function checkInMatlab()
%CHECKINMATLAB Check what only MATLAB can show: the .m tests, tab completion, parfor and the .mltbx.
%   After "mvn package -DskipTests", from the top of a clone, on any system:
%       matlab -batch "addpath toolbox; checkInMatlab"
%   It installs the toolbox and removes it again, unless one is installed already.
% MATLAB only: this whole file.
root = fileparts(fileparts(mfilename('fullpath')));
former = path();
restore = onCleanup(@() path(former));
addpath(fullfile(root, 'toolbox'), fullfile(root, 'src', 'test', 'matlab'));
checks = {@installs, @passesTheTests, @completesTabs, @keepsToTheJavaKernel, @sweepsInParallel, @packages};
failed = 0;
for k = 1:numel(checks)
    try
        fprintf('%s: %s\n', func2str(checks{k}), checks{k}(root));
    catch problem
        failed = failed + 1;
        fprintf('%s: FAILED: %s\n', func2str(checks{k}), problem.message);
    end
    addpath(fullfile(root, 'matlab'));
end
assert(failed == 0, '%d checks failed. Please report the output above.', failed);
end

function outcome = installs(root)
outcome = 'skipped, since BlockGTH is on the path already';
if ~exist('blockGTH', 'file')
    file = dir(fullfile(root, 'target', 'blockgth-*.mltbx'));
    toolbox = matlab.addons.toolbox.installToolbox(fullfile(file.folder, file.name));
    folder = fileparts(which('blockGTH'));
    try
        assert(abs(mg1Stationary(vacationQueue(), 'Levels', 0) - 0.45474434968292) < 1e-13);
    catch problem
        matlab.addons.toolbox.uninstallToolbox(toolbox);
        rethrow(problem);
    end
    matlab.addons.toolbox.uninstallToolbox(toolbox);
    assert(isempty(dir(fullfile(folder, '*.jar'))), 'the jar could not be removed');
    outcome = 'passed';
end
end

function outcome = passesTheTests(~)
runTests();
outcome = 'passed';
end

function outcome = completesTabs(root)
problems = validateFunctionSignaturesJSON(fullfile(root, 'matlab', 'functionSignatures.json'));
assert(isempty(problems), 'functionSignatures.json is not valid');
outcome = 'passed';
end

function outcome = keepsToTheJavaKernel(~)
evalc('blockgthSettings(''Kernel'', ''blas'');');
info = blockgthInfo();
assert(strcmp(info.kernel, 'java') && abs(max(blockGTH(ones(500) / 500)) * 500 - 1) < 1e-12);
outcome = 'passed';
end

function outcome = sweepsInParallel(root)
evalin('base', ['run(''' strrep(fullfile(root, 'examples', 'parameterSweep.m'), '''', '''''') ''')']);
assert(abs(evalin('base', 'idle(4)') - 0.45474434968292) < 1e-13);
outcome = 'passed';
end

function outcome = packages(~)
outcome = 'skipped before R2023a';
if ~verLessThan('matlab', '9.14')
    file = packageWithMatlab([tempname() '.mltbx']);
    assert(exist(file, 'file') == 2);
    delete(file);
    outcome = 'passed';
end
end
