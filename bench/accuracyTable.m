function accuracyTable(casesFile)
%ACCURACYTABLE Print the worst entrywise relative errors, ours beside those of backslash.
%   The script CASESFILE lists kind, name, blocks and exact answer of each chain.
cases = cell(0, 4);
eval(fileread(casesFile));
warning('off', 'all');  % Backslash warns about most of these.
kernels = kernelNames();
fprintf('| Result | Chain |%s Backslash |\n', sprintf(' Ours on %s |', kernels{:}));
fprintf('|%s\n', repmat('---|', 1, 3 + numel(kernels)));
for row = cases.'
    [kind, name, blocks, exact] = row{:};
    levels = (numel(exact) - 2) / size(blocks{1}, 1) - 1;
    fprintf('| %s | %s |', kind, name);
    for kernel = kernels
        blockgthSettings('Kernel', kernel{1});
        fprintf(' %.0e |', worstError(ours(kind, blocks, levels), exact));
    end
    fprintf(' %.0e |\n', worstError(theirs(kind, blocks, levels), exact));
end
end

function worst = worstError(found, exact)
worst = norm((found(:).' - exact) ./ max(exact, 1e-290), Inf);
end

function answer = ours(kind, blocks, levels)
switch kind
    case 'finite'
        answer = blockGTH(blocks{1});
    case 'G'
        answer = mg1G(blocks).';
    otherwise
        [pi, info] = qbdStationary(blocks{:}, 'Levels', levels);
        answer = [pi, info.tailMass, info.meanLevel];
end
end

function answer = theirs(kind, blocks, levels)
if strcmp(kind, 'finite')
    answer = byBackslash(blocks{1}, 0);
    return
end
[down, local, up] = blocks{:};
U = cyclicReduction(down, local, up);
if strcmp(kind, 'G')
    answer = (-U \ down).';
else
    R = up / -U;
    gap = eye(size(R)) - R;
    pi = zeros(size(R, 1), levels + 2);
    pi(:, 1) = byBackslash(down + U, 0);
    for n = 1:levels + 1
        pi(:, n + 1) = pi(:, n).' * R;
    end
    pi = pi / sum(pi(:, 1).' / gap);
    answer = [reshape(pi(:, 1:end - 1), 1, []), sum(pi(:, end).' / gap), sum(pi(:, 2).' / gap / gap)];
end
end

function U = cyclicReduction(down, local, up)
U = local;
for k = 1:60
    falls = -local \ down;
    rises = -local \ up;
    if ~all(isfinite([falls(:); rises(:)]))
        return
    end
    U = U + up * falls;
    local = local + up * falls + down * rises;
    down = down * falls;
    up = up * rises;
end
end
