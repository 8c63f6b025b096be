function pi = textbookGth(P)
%TEXTBOOKGTH The stationary vector of an irreducible chain, by the scalar algorithm of 1985.
n = size(P, 1);
for k = n:-1:2
    low = 1:k - 1;
    P(low, k) = P(low, k) / sum(P(k, low));
    from = find(P(low, k));
    to = find(P(k, low));
    P(from, to) = P(from, to) + P(from, k) * P(k, to);
end
pi = ones(1, n);
for k = 2:n
    pi(k) = pi(1:k - 1) * P(1:k - 1, k);
end
pi = pi / sum(pi);
end
