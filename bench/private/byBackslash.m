function pi = byBackslash(P, shift)
%BYBACKSLASH The usual way to a stationary vector. SHIFT is 1 for discrete time, 0 for a generator.
n = size(P, 1);
if issparse(P)
    % Fixing one unknown keeps the system banded.
    M = (shift * speye(n) - P).';
    pi = [1; -M(2:n, 2:n) \ full(M(2:n, 1))].';
    pi = pi / sum(pi);
else
    M = (shift * eye(n) - P).';
    M(n, :) = 1;
    pi = (M \ [zeros(n - 1, 1); 1]).';
end
end
