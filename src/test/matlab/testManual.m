function tests = testManual()
%TESTMANUAL Everything that users are shown runs, and the lists of functions are complete.
tests = localfunctions;
end

function names = functionsIn(varargin)
files = dir(projectFile(varargin{:}, '*.m'));
names = setdiff(regexprep({files.name}, '\.m$', ''), {'Contents'});
end

function helpExamplesRun()
for folder = {{'matlab'}, {'matlab', 'compat'}}
    for name = functionsIn(folder{1}{:})
        text = fileread(projectFile(folder{1}{:}, [name{1} '.m']));
        assertMentions(text, ['%' upper(name{1}) ' '], 'See also');
        example = regexp(text, '%   Example:\s((%     [^\n]*\s)+)', 'tokens', 'once');
        assertMentions(example{1}, name{1});
        setup = sprintf('addpath(projectFile(''%s''));', fullfile(folder{1}{:}));
        runIsolated([setup, regexprep(example{1}, '^%', '', 'lineanchors')]);
    end
end
end

function pagesRun()
pages = dir(projectFile('docs', '*.md'));
count = 0;
for page = [strcat('docs/', {pages.name}), {'README.md'}]
    blocks = regexp(fileread(projectFile(page{1})), '```matlab\s(.*?)```', 'tokens');
    runIsolated(strjoin([{''}, blocks{:}], ' '));
    count = count + numel(blocks);
end
assert(count >= 5);
left = runIsolated(fileread(projectFile('toolbox', 'GettingStarted.m')));
assertClose(left.info.tailMass, 2^-801, 1e-13);
assertClose(left.watched.levelMass(end) * (1 - left.watched.tailMass), sum(left.pi(left.s.jobs == 100)), 1e-13);
end

function listsAreComplete()
signatures = jsondecode(fileread(projectFile('matlab', 'functionSignatures.json')));
names = functionsIn('matlab');
assertMentions(fileread(projectFile('matlab', 'Contents.m')), names{:});
assertMentions(fileread(projectFile('docs', 'reference.md')), names{:});
for name = setdiff(names, {'plotLevels', 'plotTruncations', 'blockgthInfo'})
    % An unknown option makes a function list its own.
    inputs = signatures.(name{1}).inputs;
    if isstruct(inputs)
        inputs = num2cell(inputs);
    end
    isOption = cellfun(@(input) isfield(input, 'kind') && strcmp(input.kind, 'namevalue'), inputs);
    options = cellfun(@(input) input.name, inputs(isOption), 'UniformOutput', false);
    valid = validOptions(name{1});
    assert(isequal(sort(options(:)), sort(valid(:))), 'the signature of %s is out of date', name{1});
end
end

function valid = validOptions(name)
for count = 0:4
    given = [num2cell(ones(1, count)), {'?', 1}];
    try
        feval(name, given{:});
    catch failure
        list = regexp(failure.message, 'got \?\. Valid here: (.*)\.', 'tokens', 'once');
        if ~isempty(list)
            valid = strsplit(list{1}, ', ');
            return
        end
    end
end
end

function theCommonFunctionsExistHere()
names = strsplit(strtrim(fileread(projectFile('src', 'test', 'matlab', 'data', 'commonFunctions.txt'))));
missing = names(cellfun(@(name) ~exist(name), names)); %#ok<EXIST>
assert(isempty(missing), 'missing: %s', strjoin(missing));
end

function plotsShowTheDataWithLabels()
left = runIsolated(['T = compareTruncations(vacationQueue(), [40 4 10], ''Depth'', 1); ax = axes(); ' ...
    '[h, gaps] = plotTruncations(ax, T); y = get([h; gaps], ''YData''); ' ...
    'labels = get([get(ax, ''XLabel''), get(ax, ''YLabel'')], ''String''); ' ...
    'names = get(legend(ax), ''String''); figure(); ' ...
    '[~, info] = lbca([], [2 -3 1], 2); mass = get(plotLevels(info), ''YData''); scale = get(gca, ''YScale'');']);
assertClose(left.y{1}(:), left.T.lbca([2 3 1]), 0);
assertClose(left.y{4}(:), left.y{1}(:) - left.y{3}(:), 0);
assertMentions(strjoin([left.labels(:); left.names(:)].'), 'level N', 'error', 'RA-CM');
assertClose(left.mass(:), [4; 2; 1] / 7, 1e-15);
assert(strcmp(left.scale, 'log'));
end
