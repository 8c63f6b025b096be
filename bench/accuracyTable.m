function accuracyTable(casesFile)
%ACCURACYTABLE Print the worst entrywise relative errors, ours beside those of backslash.
%   The script CASESFILE lists kind, name, blocks and exact answer of each chain.
cases = cell(0, 4);
eval(fileread(casesFile));
warning('off', 'all');  % Backslash warns about most of these.
kernels = kernelNames();
fprintf('| Result | Chain |%s The usual way |\n', sprintf(' Ours on %s |', kernels{:}));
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
    case 'hitting time'
        answer = hittingTime(blocks{1}, 1);
        answer = answer(2:end);
    case 'hitting probability'
        answer = hittingProbability(blocks{1}, {1, 2});
        answer = answer(3:end, 1);
    case 'quasi-stationary'
        [nu, rate] = quasiStationary(blocks{1}, 1);
        answer = [nu(2:end), rate];
    case {'at time 1', 'at time 1e9'}
        answer = transientDistribution(blocks{1}, 1, str2double(kind(9:end)));
    case 'G'
        answer = mg1G(blocks).';
    otherwise
        [pi, info] = qbdStationary(blocks{:}, 'Levels', levels);
        answer = [pi, info.tailMass, info.meanLevel];
end
end

function answer = theirs(kind, blocks, levels)
if isscalar(blocks)
    answer = usualForFinite(kind, blocks{1});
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

function answer = usualForFinite(kind, Q)
switch kind
    case 'finite'
        answer = byBackslash(Q, 0);
    case 'hitting time'
        answer = -Q(2:end, 2:end) \ ones(size(Q, 1) - 1, 1);
    case 'hitting probability'
        answer = -Q(3:end, 3:end) \ Q(3:end, 1);
    case 'quasi-stationary'
        [vectors, values] = eig(-Q(2:end, 2:end).');
        [rate, slowest] = min(real(diag(values)));
        answer = [vectors(:, slowest) / sum(vectors(:, slowest)); rate];
    otherwise
        answer = eye(1, size(Q, 1)) * expm(Q * str2double(kind(9:end)));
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
