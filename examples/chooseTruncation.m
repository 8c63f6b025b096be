% Where may I truncate a queue with heavy-tailed batches, for an l1 error below 5%?
%
% No truncation at level N can do better than twice the true mass above N, and one solve of
% the infinite chain gives that mass for every N.

target = 0.05;
chain = vacationQueue();
[~, info] = mg1Stationary(chain, 'Levels', 2000);
massAbove = info.tailMass + fliplr(cumsum([0, fliplr(info.levelMass(2:end))]));
N = find(2 * massAbove < target, 1) - 1;

T = compareTruncations(chain, [N - 1, N, N + 1]);
fprintf('The least level that can reach an error of %g is %d.\n\n', target, N);
fprintf('   N      LBCA     RA-CM  censored\n');
fprintf('%4d  %.6f  %.6f  %.6f\n', [T.N, T.lbca, T.racm, T.censored].');
