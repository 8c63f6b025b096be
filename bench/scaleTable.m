function scaleTable(heap)
%SCALETABLE Time each job at one size and at about ten times it, in whatever heap the host has.
%   HEAP picks the jobs for a 'small' one or a 'large' one.
rand('twister', 1);
info = blockgthInfo();
fprintf('Heap: %d MB, kernel: %s\n\n', info.heapMB, info.kernel);
if strcmp(heap, 'large')
    % The speed table has the times of these jobs.
    fprintf('| Work | States | More states | Growth |\n|---|---|---|---|\n');
    growStates('square lattice', queueLattice(316, [0.9 0.8]), queueLattice(1000, [0.9 0.8]));
    growStates('tandem network', tandemNetwork(158), tandemNetwork(500));
    growStates('kanban line', kanbanLine(4), kanbanLine(5));
    % The loads are such that it returns 100,000 states and a million, and solves more.
    work = arrayfun(@(load) {@() numel(eventStationary([0 0], priorityQueue(load, Inf)))}, [0.9401 0.98068]);
    [small, few] = medianTime(work{1});
    [large, many] = medianTime(work{2});
    fprintf('| `eventStationary`, two priority classes | %d | %d | %.0f |\n', few, many, large / small);
    return
end
fprintf('| Work | Size | Time | Larger size | Time | Growth | Growth of the job |\n|---|---|---|---|---|---|---|\n');
slow = mg1Chain([], randomBlocks(5, 10, 1e5));
fast = mg1Chain([], randomBlocks(5, 10, 2500));
queue = vacationQueue();
grow('`mg1Stationary`, r = 5, jumps to 10: levels', 1e5, 1, @(n) @() mg1Stationary(slow, 'Levels', n));
grow('the same with a tail that underflows', 1e5, 1, @(n) @() mg1Stationary(fast, 'Levels', n));
grow('`blockGTH`, sparse, blocks of 2: states', 1e5, 1, @(n) solving(randomTridiagonal(2, n / 2)));
grow('`blockGTH`, birth-death into underflow: states', 1e5, 1, @(n) solving(birthDeath(n)));
grow('`lbca`, r = 5, jumps to 10: N', 1e5, 1, @(n) @() lbca(slow, n));
grow('`racm` at depth 100, the same: N', 1e5, 1, @(n) @() racm(slow, n, 100));
grow('`mg1Stationary`, vacation queue: levels', 1e5, 1, @(n) @() mg1Stationary(queue, 'Levels', n));
grow('`lbca`, vacation queue: N', 1e5, 1, @(n) @() lbca(queue, n));
grow('`racm` at depth 100, vacation queue: N', 1e5, 1, @(n) @() racm(queue, n, 100));
grow('`qbdStationary`, M/M/Inf by handles: levels', 1e4, 1, @(n) @() qbdStationary(@(k) k, @(k) -k - n, @(k) n));
grow('`racm`, vacation queue, N = 200: depth', 100, 3, @(m) @() racm(queue, 200, m));
grow('`blockGTH`, dense (the larger takes 374 MB): states', 700, 3, @(n) solving(randomStochastic(n)));
end

function grow(label, count, power, workOfSize)
small = medianTime(workOfSize(count));
large = medianTime(workOfSize(10 * count));
fprintf('| %s | %d | %.2g s | %d | %.2g s | %.0f | %.0f |\n', ...
    label, count, small, 10 * count, large, large / small, 10^power);
end

function growStates(label, small, large)
fprintf('| `blockGTH`, %s | %d | %d | %.0f |\n', label, size(small, 1), size(large, 1), ...
    medianTime(solving(large)) / medianTime(solving(small)));
end

function work = solving(P)
work = @() blockGTH(P);
end

function Q = birthDeath(n)
Q = spdiags(ones(n, 1) * [1, 0.99], [-1 1], n, n);
Q = Q - spdiags(sum(Q, 2), 0, n, n);
end
