function tests = testShownValues()
%TESTSHOWNVALUES A line "expression   % numbers" in the help or the manual shows what it gives.
tests = localfunctions;
end

function count = compareAll(code)
number = '-?\d[\d.]*(?:e-?\d+)?';
pattern = ['^ *([^=;%\n]*[^=;%\s]) +% (' number '(?: ' number ')*)(?![\w.])[^\n]*'];
count = numel(regexp(code, pattern, 'lineanchors'));
if count > 0
    runIsolated(regexprep(code, pattern, 'assertShown($1, ''$2'');', 'lineanchors'));
end
end

function theHelpShowsTrueValues()
count = 0;
files = dir(projectFile('matlab', '*.m'));
for name = setdiff({files.name}, {'Contents.m'})
    example = regexp(fileread(projectFile('matlab', name{1})), '%   Example:\s((%     [^\n]*\s)+)', 'tokens', 'once');
    count = count + compareAll(regexprep(example{1}, '^%', '', 'lineanchors'));
end
assert(count >= 1);
end

function thePagesShowTrueValues()
count = 0;
pages = dir(projectFile('docs', '*.md'));
for page = [strcat('docs/', {pages.name}), {'README.md'}]
    blocks = regexp(fileread(projectFile(page{1})), '```matlab\s(.*?)```', 'tokens');
    count = count + compareAll(strjoin([{''}, blocks{:}], ' '));
end
assert(count >= 2);
end

function aWrongValueIsNoticed()
for code = {'1 / 3   % 0.334', '[1 2]   % 1 3', '2e-100   % 1e-100'}
    isNoticed = false;
    try
        compareAll(code{1});
    catch
        isNoticed = true;
    end
    assert(isNoticed, code{1});
end
end
