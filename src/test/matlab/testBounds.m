function tests = testBounds()
%TESTBOUNDS The l1 bound of RA-CM from both sides: it holds, and it is no looser than its formula.
tests = localfunctions;
end

function theL1BoundIsItsFormulaBuiltDensely()
for trial = 1:6
    isGenerator = mod(trial, 2);
    [B, A, C] = randomMg1(2, 3, 3, isGenerator);
    N = randi(6);
    [pi, info, P] = racm(B, A, N, 8, 'Bound', true, 'Boundary', C);
    [~, likeliest] = max(pi(1:5));
    rest = setdiff(1:numel(pi), likeliest);
    times = (~isGenerator * eye(numel(rest)) - P(rest, rest)) \ ones(numel(rest), 1);
    formula = 4 * info.bound * max(times);
    assert(norm(pi - censorMG1(B, A, N, 'Boundary', C), 1) <= info.l1Bound);
    % The longest time is bounded by the sum of two longest parts.
    assert(info.l1Bound >= formula * (1 - 1e-9) && info.l1Bound <= 2 * formula + 1e-12 && formula > 1e-11);
end
end
