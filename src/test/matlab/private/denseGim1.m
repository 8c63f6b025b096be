function P = denseGim1(B, A, F, last)
%DENSEGIM1 The corner of a GI/M/1-type matrix up to a level, with the overflow in the last one.
[first, phases] = size(F);
at = @(n) first + (n - 1) * phases + (1:phases);
P = zeros(first + last * phases);
P(1:first, 1:first + phases) = [B{1}, F];
for n = 1:last
    if n < numel(B)
        P(at(n), 1:first) = B{n + 1};
    end
    for k = -1:min(n - 1, numel(A) - 2)
        P(at(n), at(min(n - k, last))) = P(at(n), at(min(n - k, last))) + A{k + 2};
    end
end
end
