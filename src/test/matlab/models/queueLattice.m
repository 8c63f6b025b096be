function [Q, pi] = queueLattice(places, loads)
%QUEUELATTICE Independent M/M/1 queues with so many places each, and their product form.
Q = sparse(0);
pi = 1;
for ratio = loads
    queue = spdiags(ones(places, 1) * [1, ratio], [-1 1], places, places);
    Q = kron(Q, speye(places)) + kron(speye(size(Q, 1)), queue);
    weights = ratio.^((0:places - 1) - (ratio > 1) * (places - 1));
    pi = kron(pi, weights / sum(weights));
end
Q = Q - spdiags(sum(Q, 2), 0, size(Q, 1), size(Q, 1));
end
