function answer = levelsEvaluate(handles, question)
%LEVELSEVALUATE Answer blockgth.bridge.HostLevelBlocks: the blocks between pairs of levels.
%   HANDLES is one handle of two levels, or a QBD's three of one. A failure ends the list, and
%   Java reports it only if that block is needed.
sources = question.sources;
targets = question.targets;
blocks = cell(1, numel(sources));
answer = struct();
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
for k = find(~(cellfun('isclass', blocks, 'double') & cellfun('isreal', blocks) & cellfun('ndims', blocks) == 2))
    if ~((isnumeric(blocks{k}) || islogical(blocks{k})) && isreal(blocks{k}) && ndims(blocks{k}) == 2)
        answer.failure = 'is no real matrix';
        if isstruct(blocks{k}) && isfield(blocks{k}, 'message')
            answer.failure = ['failed: ' regexprep(blocks{k}.message, '\s+', ' ')];
        end
        blocks = blocks(1:k - 1);
        break
    end
    blocks{k} = double(blocks{k});
end
answer.sizes = [cellfun('size', blocks, 1); cellfun('size', blocks, 2)];
filled = blocks(~cellfun('isempty', blocks));
if any(diff(cellfun('size', filled, 1)))
    filled = cellfun(@(block) reshape(block, 1, []), filled, 'UniformOutput', false);
end
answer.values = reshape([filled{:}], [], 1);
end
