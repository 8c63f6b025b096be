% How long until a disk array loses data, and how likely is that within five years?
%
% Of 16 disks, any 4 may fail. A state counts the failed disks and the spares on the shelf; a
% rebuild needs a spare. Rates are per hour.

disks = 16;
tolerated = 4;
shelf = 3;
alive = @(x) x(:, 1) <= tolerated;
[Q, x] = eventChain([0 shelf], {
    @(x) 1e-6 * (disks - x(:, 1)) .* alive(x),          [+1  0]    % A disk fails.
    @(x) (x(:, 1) > 0 & x(:, 2) > 0 & alive(x)) / 10,   [-1 -1]    % A rebuild ends.
    @(x) (shelf - x(:, 2)) .* alive(x) / 72,            [ 0 +1]}); % A spare is delivered.
lost = ~alive(x);

hours = hittingTime(Q, lost);
atFiveYears = transientDistribution(Q, 1, 5 * 8766, 'Until', lost);
risk = sum(atFiveYears(lost));
fprintf('Mean time to data loss: %.6e years.\n', hours(1) / 8766);
fprintf('Probability of a loss within five years: %.6e.\n', risk);
