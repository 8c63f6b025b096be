function [Q, pi] = independentParts(failures, repairs)
%INDEPENDENTPARTS Parts that fail and are repaired by themselves, and their product form.
Q = sparse(0);
pi = 1;
for k = 1:numel(failures)
    part = sparse([-failures(k), failures(k); repairs(k), -repairs(k)]);
    Q = kron(Q, speye(2)) + kron(speye(size(Q, 1)), part);
    pi = kron(pi, [repairs(k), failures(k)] / (repairs(k) + failures(k)));
end
end
