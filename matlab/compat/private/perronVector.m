function v = perronVector(matrix)
%PERRONVECTOR The nonnegative right eigenvector of the rightmost eigenvalue, as eig scales it.
[vectors, values] = eig(matrix);
[~, rightmost] = max(real(diag(values)));
v = abs(vectors(:, rightmost));
end
