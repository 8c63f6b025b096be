function eta = MG1_Caudal(varargin)
%MG1_CAUDAL SMCSolver's second name for GIM1_CAUDAL.
%   ETA = MG1_CAUDAL(A) returns the root in (0, 1] of the Perron value of
%   A0 + A1*z + A2*z^2 + ... = z. Read as M/G/1 type, that is the spectral radius of G.
%
%   Example:
%     eta = MG1_Caudal([0.2 0.1 0.4 0.3])
%
%   See also GIM1_CAUDAL, MG1_DECAY.
given = compatArguments(varargin, 1, {}, 'MG1_Caudal(A)');
eta = GIM1_Caudal(given{1});
end
