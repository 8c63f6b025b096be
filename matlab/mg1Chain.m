function chain = mg1Chain(varargin)
%MG1CHAIN Check a chain of M/G/1 type once, for use in many calls.
%   CHAIN = MG1CHAIN(B, A) describes the stochastic matrix or generator
%       B0  B1     B2  B3 ...
%       C   A0     A1  A2 ...
%           A(-1)  A0  A1 ...
%   Ak leads k levels up from a level above 0, Bk from level 0 to level k, and C
%   from level 1 to level 0.
%
%   A lists A(-1), A0, A1, ... and B lists B0, B1, ..., each as a cell array, a
%   wide matrix, a 3-D array or a function handle of the index k. B = [] makes
%   level 0 reflect: B0 = A(-1) + A0 and Bk = Ak. CHAIN is a plain struct that
%   stands for "B, A" in every M/G/1 function, and can be saved and loaded.
%
%   These options describe the chain, here and wherever B and A are given:
%     'Boundary'        C, by default A(-1). With it, level 0 may have any size.
%     'TailA', 'TailB'  @(k) the sum of the blocks above k, for a heavy tail.
%     'MeanA', 'MeanB'  The sum of k times block k over k >= 1, which true
%                       probabilities need under a heavy tail.
%     'SecondMomentA', 'SecondMomentB'  The same sums with k^2, which the mean
%                       level needs under a heavy tail. They may be Inf.
%     'Time'            'continuous' or 'discrete' fills in diagonal entries left at 0.
%     'Precision'       The error of blocks that are inexact, as from INTEGRAL.
%
%   Example:
%     chain = mg1Chain([], {0.6, 0.1, 0.2, 0.1});
%     pi = mg1Stationary(chain, 'Levels', 5)
%
%   See also MG1STATIONARY, CENSORMG1, RACM, LBCA, VACATIONQUEUE.

[chain, ~, request] = chainArguments(varargin, 'BA', [0 0], {}, 'mg1Chain(B, A)');
chainSolve('mg1Chain', chain, request);
end
