function runTests(pattern, share)
%RUNTESTS Run the local functions of each test file that matches, once per kernel.
%   Functions with arguments or outputs are helpers. A test that prints or warns fails.
%   SHARE is 1 or 2 for one of two processes that take a kernel each.
if nargin < 1
    pattern = 'test*';
end
files = dir(fullfile(fileparts(mfilename('fullpath')), [pattern '.m']));
info = blockgthInfo();
fprintf('Host %s, Java %s\n', version(), info.javaVersion);
passed = 0;
failed = 0;
kernels = unique({info.kernel, 'java'});
if nargin > 1
    kernels = kernels(share:2:end);
    if isempty(kernels)
        return
    end
end
for kernel = kernels
    blockgthSettings('Kernel', kernel{1});
    for file = {files.name}
        tests = feval(file{1}(1:end - 2));
        tests = tests(cellfun(@(test) nargin(test) == 0 && nargout(test) == 0, tests));
        for k = 1:numel(tests)
            problem = attempt(tests{k});
            passed = passed + isempty(problem);
            failed = failed + ~isempty(problem);
            if ~isempty(problem)
                fprintf('FAILED %s, %s, on %s: %s\n', file{1}, func2str(tests{k}), kernel{1}, problem);
            end
        end
    end
end
fprintf('%d passed, %d failed\n', passed, failed);
if failed > 0 || passed == 0
    error('The tests did not pass.');
end
end

function problem = attempt(test) %#ok<INUSD>
rand('twister', 1);
try
    problem = evalc('test();');
catch failure
    places = [{failure.stack.name}; {failure.stack.line}];
    problem = [failure.message, sprintf('\n    %s:%d', places{:})];
end
end
