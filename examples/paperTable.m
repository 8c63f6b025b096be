% How large are the truncation errors in Table 1 of Bu and Zhao, and how large are they truly?
%
% The paper measures against a long truncation, which itself lacks almost 1% of the mass.
% BlockGTH also has the infinite chain's own distribution.

chain = vacationQueue();
levels = [10 15 20 25 30 35 40 50 100 200];
paper = compareTruncations(chain, levels, 'Depth', 100, 'Rate', 4.4, 'Reference', 3500);
truth = compareTruncations(chain, levels, 'Depth', 100, 'Rate', 4.4);

gain = paper.lbca - paper.racm;
fprintf('l1 errors for the vacation queue, with RA-CM at depth 100\n\n');
fprintf('      Table 1: against the LBCA at level 3500     True errors\n');
fprintf('   N         LBCA        RA-CM    gain  gain %%           LBCA        RA-CM     censored\n');
fprintf('%4d  %.9f  %.9f  %.4f  %.4f    %.9f  %.9f  %.9f\n', ...
    [paper.N, paper.lbca, paper.racm, gain, 100 * gain ./ paper.lbca, ...
    truth.lbca, truth.racm, truth.censored].');
