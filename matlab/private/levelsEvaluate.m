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
entries = cellfun(@tripletsIfThin, blocks(large), 'UniformOutput', false);
isThin = cellfun('size', entries, 2) == 3;
answer.triplets = reshape(vertcat(entries{isThin}).', 3, []);
answer.sizes(3, large(isThin)) = cellfun('size', entries(isThin), 1);
large = large(~isThin);
if numel(large) > 1
    [~, order] = sort(jumps(large));
    large = large(order);
    alike = find(all(diff([answer.sizes(:, large); jumps(large)], 1, 2) == 0, 1));
    alike = alike(logical(cellfun(@(a, b) a(1) == b(1) && all(a(:) == b(:)), blocks(large(alike)), blocks(large(alike + 1)))));
    answer.sizes(3, large(alike + 1)) = -1 - large(alike);
end
isFilled = answer.sizes(3, :) == -1 & areas > 0;
filled = blocks(isFilled);
if numel(filled) > 1 && all(areas(isFilled) >= 4096 & areas(isFilled) <= 60000)
    answer.values = filled;  % A call for each costs less than joining them, and each is one piece.
    return
end
if any(diff(cellfun('size', filled, 1)))
    filled = cellfun(@(block) reshape(block, 1, []), filled, 'UniformOutput', false);
end
answer.values = full(reshape([filled{:}], [], 1));
end

function entries = tripletsIfThin(block)
% Counting a full block's entries costs more than finding the first, and one column often tells.
entries = [];
if issparse(block)
    if nnz(block) < numel(block) / 8
        [i, j, values] = find(block);
        entries = [i(:), j(:), values(:)];
    end
elseif ~all(block(:, ceil(end / 2)))
    most = ceil(numel(block) / 8);
    [i, j, values] = find(block, most);
    if numel(i) < most
        entries = [i(:), j(:), values(:)];
    end
end
end

function text = cause(block)
text = 'is no real matrix';
if isstruct(block) && isfield(block, 'message')
    text = ['failed: ' regexprep(block.message, '\s+', ' ')];
end
end
