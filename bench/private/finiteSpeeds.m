function finiteSpeeds()
%FINITESPEEDS The rows of the speed table for stationary distributions of finite chains.
P = randomStochastic(3000);
compareSpeed('`blockGTH`, dense, n = 3000', @() blockGTH(P), 'backslash', @() byBackslash(P, 1));
P = randomTridiagonal(20, 5000);
compareSpeed('`blockGTH`, sparse, r = 20, 5000 levels', @() blockGTH(P), ...
    'sparse backslash', @() byBackslash(P, 1));
P = randomStochastic(10);
try
    pkg('load', 'queueing');  % Octave only
    small = @() dtmc(P);  % Octave only
catch
    small = [];
end
compareSpeed('`blockGTH`, 10 states', @() blockGTH(P), '`dtmc`', small, 1000);

for c = [255 511]
    besideBackslash(sprintf('tandem network, c = %d', c), tandemNetwork(c));
end
besideBackslash('1000 by 1000 lattice', queueLattice(1000, [0.9 0.8]));
besideBackslash('40 by 40 by 40 lattice', queueLattice(40, [0.9 0.8 0.7]));
Q = kanbanLine(4);
compareSpeed('`blockGTH`, kanban line, t = 4, with its proof', @() blockGTH(Q), ...
    'Gauss-Seidel', @() byGaussSeidel(Q));
mild = queueLattice(500, [0.9 0.8]);
steep = queueLattice(500, [0.05 0.1]);
compareSpeed('`blockGTH`, 500 by 500 lattice down to 1e-1148', @() blockGTH(steep), ...
    'the same without underflow', {@() blockGTH(mild)});
valley = twoModes(500);
compareSpeed('the same with two modes and a valley of 1e-500', @() blockGTH(valley), ...
    'the same without underflow', {@() blockGTH(mild)});

parts = @(scales) independentParts((1:16) / 40 .* scales, scales);
[one, two, three] = deal(parts(ones(1, 16)), parts(repelem([1 1e-5], [9 7])), parts(repelem([1 1e-5 1e-10], [6 5 5])));
compareSpeed('`blockGTH`, 16 parts on two time scales', @() blockGTH(two), 'one time scale', {@() blockGTH(one)});
compareSpeed('the same on three', @() blockGTH(three), 'one time scale', {@() blockGTH(one)});
Q = independentParts(1e-4 * (1:12), ones(1, 12));
names = {'direct', 'iterative'};
[~, faster] = min(cellfun(@(method) medianTime(@() blockGTH(Q, 'Method', method)), names));
compareSpeed('`blockGTH`, 12 reliable parts', @() blockGTH(Q), ...
    ['the faster method, `''' names{faster} '''`'], {@() blockGTH(Q, 'Method', names{faster})});
end

function besideBackslash(name, Q)
% The peer fixes the likeliest state, without which it overflows.
[~, mode] = max(blockGTH(Q));
compareSpeed(['`blockGTH`, ' name], @() blockGTH(Q), 'sparse backslash', @() byBackslash(Q, 0, mode));
end

function pi = byGaussSeidel(Q)
lower = tril(Q.');
upper = -triu(Q.', 1);
pi = ones(size(Q, 1), 1);
change = Inf;
while change > 1e-13
    before = pi;
    pi = lower \ (upper * pi);
    pi = pi / sum(pi);
    change = max(abs(pi - before) ./ pi);
end
pi = pi.';
end

function Q = twoModes(n)
falls = (1:n).' <= n / 2;
well = spdiags([0.01 + 0.99 * falls, 1 - 0.99 * falls], [-1 1], n, n);
Q = kron(well, speye(n)) + kron(speye(n), spdiags(ones(n, 1) * [1, 0.8], [-1 1], n, n));
Q = Q - spdiags(sum(Q, 2), 0, n^2, n^2);
end
