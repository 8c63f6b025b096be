function request = sampleSequence(request, name, near, block, tail, count, width)
%SAMPLESEQUENCE Add a sequence given as a function handle to a request, exact up to block COUNT.
%   NEAR holds the blocks before k = 1. A light tail is sampled until it is negligible beside
%   block COUNT; a heavy one ends in one block for all the rest.
height = size(near, 1);
sample = @(indices) evaluateBlocks(block, name, indices, height, width);
if isempty(tail)
    [jumps, ended] = untilNegligible(sample, near, count, width, name);
else
    rest = @(k) evaluateBlocks(tail, ['Tail' name], k, height, width);
    last = count + [0, 2.^(6:16)];
    remains = reshape(rest(last), height * width, []);
    light = find(all(bsxfun(@le, bsxfun(@times, abs(remains), last.^2), ...
        negligible() * abs(remains(:, 1))), 1), 1);
    if isempty(light)
        request.(name) = [near, sample(1:count), rest(count)];
        request.(['lumped' name]) = 1;
        return
    end
    jumps = sample(1:last(light));
    ended = ~any(remains(:, light));
end
request.(name) = [near, jumps];
if ~ended
    request.(['reliable' name]) = count;
end
end

function [jumps, ended] = untilNegligible(sample, near, count, width, name)
longest = count + 2^16;
jumps = sample(1:count);
total = 0;
last = count;
while true
    indices = last + (1:max(64, last - count));
    last = indices(end);
    batch = sample(indices);
    jumps = [jumps, batch]; %#ok<AGROW>
    broken = find(~all(isfinite(jumps), 1), 1);
    if ~isempty(broken)
        % Formulas such as x^k / factorial(k) reach 0 and later Inf / Inf.
        good = floor((broken - 1) / width) * width;
        if good > 0 && ~any(any(jumps(:, good - width + 1:good))) && isComplete(near, jumps(:, 1:good))
            jumps = jumps(:, 1:good);
        end
        ended = true;
        return
    end
    weighted = abs(reshape(batch, [], numel(indices))) * (indices.^2).';
    total = total + weighted;
    ended = ~any(weighted);
    if all(weighted <= negligible() * total) && (last >= longest || isComplete(near, jumps))
        return
    elseif last >= longest
        error('blockgth:needsTail', ['%s(k) is not yet negligible at k = %d. For M/G/1 type, give ' ...
            '''Tail%s'', the sum of the blocks above k, and for true probabilities ''Mean%s'' too. ' ...
            'Otherwise give a finite list of blocks.'], name, last, name, name);
    end
end
end

function answer = isComplete(near, jumps)
% Rows that still lack mass are in a gap before a longer jump.
row = [near, jumps];
sums = sum(row, 2);
noise = 1e-13 * sum(abs(row), 2);
answer = all(abs(sums) <= noise) || all(sums >= 1 - noise);
end

function share = negligible()
share = 1e-17;
end
