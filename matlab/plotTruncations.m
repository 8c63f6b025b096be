function [h, gaps] = plotTruncations(varargin)
%PLOTTRUNCATIONS Plot the errors of the three truncations against the level.
%   [H, GAPS] = PLOTTRUNCATIONS(T) plots the result of COMPARETRUNCATIONS. H holds
%   the lines of LBCA, RA-CM and the censored chain. These often lie on top of
%   each other, so the dashed lines GAPS show by how much the first two exceed
%   the third.
%
%   PLOTTRUNCATIONS(AX, T) plots into the axes AX.
%
%   Example:
%     T = compareTruncations(vacationQueue(), [10 20 50 100 200], 'Depth', 3);
%     plotTruncations(T);
%
%   See also COMPARETRUNCATIONS, PLOTLEVELS.

[ax, T] = argsPlot(varargin, {'N', 'lbca', 'racm', 'censored'}, ...
    'plotTruncations(T) on the result of compareTruncations');
[N, order] = sort(T.N(:));
errors = [T.lbca(:), T.racm(:), T.censored(:)];
values = [errors, bsxfun(@minus, errors(:, 1:2), errors(:, 3))];
values = values(order, :);
values(values <= 0) = NaN;
values([false(numel(N), 3), values(:, 4:5) < 1e-14]) = NaN;  % Gaps that are only rounding.
lines = semilogy(ax, N, values(:, 1), '-o', N, values(:, 2), '-s', N, values(:, 3), '-x', ...
    N, values(:, 4), '--o', N, values(:, 5), '--s');
set(ax, 'YScale', 'log');  % After "hold on", semilogy leaves the scale as it is.
colors = [0.84 0.37 0; 0 0.45 0.7; 0 0 0; 0.84 0.37 0; 0 0.45 0.7];
labels = {'natural LBCA', 'RA-CM', 'censored', 'LBCA minus censored', 'RA-CM minus censored'};
for k = 1:numel(lines)
    set(lines(k), 'Color', colors(k, :), 'LineWidth', 1.5, 'DisplayName', labels{k});
end
if N(1) > 0 && N(end) >= 10 * N(1)
    set(ax, 'XScale', 'log');
end
if N(end) > N(1)
    set(ax, 'XLim', N([1 end]));
end
limits = get(ax, 'YLim');
set(ax, 'YLim', [limits(1) * sqrt(limits(1) / limits(2)), limits(2)]);  % Room for the legend.
xlabel(ax, 'Truncation level N');
ylabel(ax, 'l_1 error');
grid(ax, 'on');
legend(ax, lines, labels, 'Location', 'southwest');
if nargout > 0
    h = lines(1:3);
    gaps = lines(4:5);
end
end
