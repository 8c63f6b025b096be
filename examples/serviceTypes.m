% Does RA-CM's gain over the LBCA grow with N when the regular service has several rates?
%
% Remark 7.1 of Bu and Zhao reports so for a variant of their queue: each customer is served at
% rate mu(i) with probability p(i), and there is one kind of vacation. It gives no rates, so two
% sets are tried. Phase 1 is the vacation; the others are the types of service.

lambda = 0.4;
theta = 0.4;
nu = 1.2;
p = [0.2 0.3 0.25 0.25];
alpha = 1.55;
meanBatch = 2.433932105246206;   % zeta(alpha)
batch = @(k) -k^-alpha * expm1(-alpha * log1p(1 / k));
levels = [10 20 50 100 200 500];

rateSets = [1.5 1.3 1.2 1.6; 8 4 2 0.6];
gains = zeros(size(rateSets, 1), numel(levels));
for row = 1:size(rateSets, 1)
    mu = rateSets(row, :);
    down = blkdiag(nu, mu.' * p);
    local = [0, theta * p; zeros(4, 5)] - diag(lambda + [nu + theta, mu]);
    up = lambda * eye(5);
    enter = up(1, :);
    A = @(k) (k == -1) * down + (k == 0) * local + (k > 0) * batch(max(k, 1)) * up;
    firstRow = {@(k) -lambda, @(k) batch(k) * enter};
    B = @(k) feval(firstRow{1 + (k > 0)}, k);
    chain = mg1Chain(B, A, 'Boundary', [nu; mu.'], ...
        'TailA', @(k) (k + 1)^-alpha * up, 'MeanA', meanBatch * up, ...
        'TailB', @(k) (k + 1)^-alpha * enter, 'MeanB', meanBatch * enter);
    T = compareTruncations(chain, levels);
    gains(row, :) = 100 * (T.lbca - T.racm) ./ T.lbca;

    trends = {'falls', 'neither rises nor falls throughout', 'rises'};
    steps = diff(gains(row, :));
    fprintf('mu = %s: the gain %s.\n', mat2str(mu), trends{2 + all(steps > 0) - all(steps < 0)});
    fprintf('  N = %3d: %.5f%%\n', [levels; gains(row, :)]);
end
