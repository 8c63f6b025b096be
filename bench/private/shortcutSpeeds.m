function shortcutSpeeds()
%SHORTCUTSPEEDS The rows of the speed table for questions whose structure saves work.
[Q, x] = outbreak(1000);
isOver = x(:, 2) == 0;
isLarge = isOver & x(:, 1) < 500;
compareSpeed('`hittingTime`, outbreak, 502,502 states without a cycle', @() hittingTime(Q), ...
    'sparse backslash', @() bySubstitution(Q, ~isOver, ones(size(isOver)), zeros(size(isOver))));
compareSpeed('`hittingProbability`, the same', @() hittingProbability(Q, isLarge), ...
    'sparse backslash', @() bySubstitution(Q, ~isOver, Q * double(isLarge), double(isLarge)));

Q = queueLattice(100, [0.5 0.5]);
compareSpeed('`transientDistribution`, 100 by 100 lattice, t = 3e5', @() transientDistribution(Q, 1, 3e5), ...
    'the same at t = 3e3', {@() transientDistribution(Q, 1, 3e3)});
Q = queueLattice(300, [0.9 0.8]);
isFull = reshape(bsxfun(@plus, (0:299).', 0:299) >= 100, [], 1);
merged = [Q(~isFull, ~isFull), sum(Q(~isFull, isFull), 2); sparse(1, nnz(~isFull) + 1)];
compareSpeed('the same, 300 by 300, t = 1000, `''Until''` on 94% of the states', ...
    @() transientDistribution(Q, 1, 1000, 'Until', isFull), ...
    'that set merged by hand', {@() transientDistribution(merged, 1, 1000)});

P = randomStochastic(10);
twin = {@() blockGTH(P)};
compareSpeed('`hittingTime`, 10 states', @() hittingTime(P, 1), '`blockGTH`', twin, 200);
compareSpeed('`hittingProbability`, 10 states', @() hittingProbability(P, {1, 2}), '`blockGTH`', twin, 200);
compareSpeed('`transientDistribution`, 10 states', @() transientDistribution(P, 1, 10), '`blockGTH`', twin, 200);
end

function values = bySubstitution(Q, isOpen, rewards, values)
values(isOpen) = -Q(isOpen, isOpen) \ rewards(isOpen);
end
