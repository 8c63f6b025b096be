% How often is a storage array down, when failures are a billion times rarer than load changes?
%
% The chain is nearly decomposable: the load mixes quickly within each level, and the level, the
% number of failed disks, hardly ever moves. Rates are per hour.

disks = 12;
tolerated = 3;
loadChange = 1e3 * [-1 1 0; 1 -2 1; 0 1 -1];   % Idle, normal, busy.
failure = diag([1 2 6]) * 1e-6;                 % Per disk.
repair = diag([0.5 0.25 0.05]);                 % A rebuild yields to the load.

blocks = cell(disks + 1);
for failed = 0:disks
    k = failed + 1;
    blocks{k, k} = loadChange;
    if failed < disks
        blocks{k, k + 1} = (disks - failed) * failure;
        blocks{k, k} = blocks{k, k} - blocks{k, k + 1};
    end
    if failed > 0
        blocks{k, k - 1} = repair;
        blocks{k, k} = blocks{k, k} - repair;
    end
end

[~, info] = blockGTH(blocks);
unavailability = sum(info.levelMass(tolerated + 2:end));
fprintf('More than %d disks are down %.6e of the time.\n', tolerated, unavailability);
fprintf('All %d are down %.6e of the time.\n', disks, info.levelMass(end));
