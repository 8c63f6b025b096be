% Does my SMCSolver script run unchanged?
%
% Only the addpath is new.

addpath(fullfile(fileparts(which('blockGTH')), 'compat'));

A0 = [0.40 0.10; 0.05 0.30];
A1 = [0.10 0.10; 0.15 0.20];
A2 = [0.15 0.05; 0.05 0.15];
A3 = [0.10 0.00; 0.00 0.10];
A = [A0 A1 A2 A3];

G = MG1_CR(A, 'ShiftType', 'dbl');
pi = MG1_pi([], A, G, 'MaxNumComp', 2000);
fprintf('M/G/1 type: %d levels hold %.12f of the mass.\n', numel(pi) / 2, sum(pi));

[~, R] = QBD_CR(A0, A1 + A3, A2);
piQbd = QBD_pi(A0, A0 + A1 + A3, R);
fprintf('QBD: level 0 has probability %.12f.\n', sum(piQbd(1:2)));
