function Q = ringEpidemic(nodes, infection)
%RINGEPIDEMIC Nodes in a ring heal at rate 1, and catch the illness at a rate per ill neighbour.
n = 2^nodes;
weights = 2.^(0:nodes - 1);
isIll = mod(floor(bsxfun(@rdivide, (0:n - 1).', weights)), 2);
rates = isIll + infection * (1 - isIll) .* (circshift(isIll, 1, 2) + circshift(isIll, -1, 2));
from = repmat((1:n).', 1, nodes);
Q = sparse(from, from + bsxfun(@times, 1 - 2 * isIll, weights), rates, n, n);
Q = Q - spdiags(sum(Q, 2), 0, n, n);
end
