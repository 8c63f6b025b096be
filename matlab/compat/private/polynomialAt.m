function value = polynomialAt(A, z)
%POLYNOMIALAT A0 + A1*z + A2*z^2 + ... for the wide matrix [A0 A1 ...].
phases = size(A, 1);
value = reshape(reshape(full(A), phases^2, []) * z.^(0:size(A, 2) / phases - 1).', phases, phases);
end
