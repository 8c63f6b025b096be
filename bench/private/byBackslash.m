function pi = byBackslash(P, shift, fixed)
%BYBACKSLASH The usual way to a stationary vector. SHIFT is 1 for discrete time, 0 for a generator.
n = size(P, 1);
if issparse(P)
    % Fixing one unknown keeps the system sparse.
    M = (shift * speye(n) - P).';
    if nargin < 3 || fixed == 1
        fixed = 1;
        others = 2:n;  % A range indexes a sparse matrix much faster than a list.
    else
        others = [1:fixed - 1, fixed + 1:n];
    end
    pi = ones(1, n);
    pi(others) = -M(others, others) \ full(M(others, fixed));
    pi = pi / sum(pi);
else
    M = (shift * eye(n) - P).';
    M(n, :) = 1;
    pi = (M \ [zeros(n - 1, 1); 1]).';
end
end
