function P = denseMg1(B, A, C, last)
%DENSEMG1 The corner of an M/G/1-type matrix up to a level, with the overflow in the last one.
[phases, first] = size(C);
at = @(n) (n > 0) * (first + (n - 1) * phases) + (1:(n == 0) * first + (n > 0) * phases);
P = zeros(first + last * phases);
for k = 0:numel(B) - 1
    P(at(0), at(min(k, last))) = P(at(0), at(min(k, last))) + B{k + 1};
end
for n = 1:last
    for k = 0:numel(A) - 2
        P(at(n), at(min(n + k, last))) = P(at(n), at(min(n + k, last))) + A{k + 2};
    end
    if n > 1
        P(at(n), at(n - 1)) = A{1};
    end
end
P(at(1), at(0)) = C;
end
