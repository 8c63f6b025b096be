function answer = levelsEvaluate(handles, question)
%LEVELSEVALUATE Answer blockgth.bridge.Handles: the blocks between pairs of levels.
%   HANDLES is one handle of two levels, or a QBD's three of one. Java reports a failure only if
%   that block is needed.
sources = question.sources;
targets = question.targets;
blocks = cell(1, numel(sources));
answer = struct();
if question.isProbe
    warnings = warning('off', 'all');
    restore = onCleanup(@() warning(warnings));
end
quietly = {'UniformOutput', false, 'ErrorHandler', @(problem, varargin) problem};
if iscell(handles)
    for kind = 1:3
        asked = targets - sources + 2 == kind;
        if any(asked)
            blocks(asked) = cellfun(handles{kind}, num2cell(sources(asked)), quietly{:});
        end
    end
else
    blocks(:) = cellfun(handles, num2cell(sources), num2cell(targets), quietly{:});
end
isPlain = cellfun('isclass', blocks, 'double');
isReal = isPlain;
isReal(~isPlain) = cellfun(@isnumeric, blocks(~isPlain)) | cellfun('islogical', blocks(~isPlain));
isReal = isReal & cellfun('isreal', blocks) & cellfun('ndims', blocks) == 2;
if any(cellfun('isclass', blocks, 'single'))
    answer.precision = double(eps('single'));
end
failed = find(~isReal);
if ~isempty(failed)
    answer.failures = strjoin(cellfun(@cause, blocks(failed(1:min(32, end))), 'UniformOutput', false), char(10));
    blocks(failed) = {[]};
end
blocks(~isPlain) = cellfun(@double, blocks(~isPlain), 'UniformOutput', false);
answer.sizes = [cellfun('size', blocks, 1); cellfun('size', blocks, 2); -ones(size(blocks))];
answer = packed(answer, blocks, targets - sources);
answer.sizes(1, failed) = -(1:numel(failed));
end

function answer = packed(answer, blocks, jumps)
% A large block crosses as triplets if it is mostly zeros, and not at all if it repeats the last.
areas = prod(answer.sizes(1:2, :), 1);
large = find(answer.sizes(1, :) > 1 & areas >= 1024);
counts = cellfun(@nnz, blocks(large));
isThin = counts < areas(large) / 8;
[i, j, values] = cellfun(@find, blocks(large(isThin)), 'UniformOutput', false);
answer.triplets = reshape([vertcat(i{:}), vertcat(j{:}), vertcat(values{:})].', 3, []);
answer.sizes(3, large(isThin)) = counts(isThin);
large = large(~isThin);
if numel(large) > 1
    [~, order] = sort(jumps(large));
    large = large(order);
    alike = find(all(diff([answer.sizes(:, large); jumps(large)], 1, 2) == 0, 1));
    alike = alike(logical(cellfun(@(a, b) a(1) == b(1) && ~nnz(a ~= b), blocks(large(alike)), blocks(large(alike + 1)))));
    answer.sizes(3, large(alike + 1)) = -1 - large(alike);
end
filled = blocks(answer.sizes(3, :) == -1 & ~cellfun('isempty', blocks));
if any(diff(cellfun('size', filled, 1)))
    filled = cellfun(@(block) reshape(block, 1, []), filled, 'UniformOutput', false);
end
answer.values = full(reshape([filled{:}], [], 1));
end

function text = cause(block)
text = 'is no real matrix';
if isstruct(block) && isfield(block, 'message')
    text = ['failed: ' regexprep(block.message, '\s+', ' ')];
end
end
