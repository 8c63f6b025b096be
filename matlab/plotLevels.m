function h = plotLevels(varargin)
%PLOTLEVELS Plot the probability of each level on a log scale.
%   H = PLOTLEVELS(INFO) plots INFO.levelMass, from any solver, and returns one
%   line per distribution. Levels of probability 0 leave a gap.
%
%   PLOTLEVELS(AX, INFO) plots into the axes AX.
%
%   Example:
%     [~, info] = mg1Stationary(vacationQueue(), 'Levels', 300);
%     plotLevels(info);
%
%   See also PLOTTRUNCATIONS, MG1STATIONARY.

[ax, info] = argsPlot(varargin, {'levelMass'}, 'plotLevels(info) on a solver''s second output');
mass = info.levelMass.';
mass(mass <= 0) = NaN;
styles = {'.-', '-'};
lines = semilogy(ax, (0:size(mass, 1) - 1).', mass, styles{1 + (size(mass, 1) > 100)}, 'LineWidth', 1.5);
set(ax, 'YScale', 'log');  % After "hold on", semilogy leaves the scale as it is.
label = 'probability';
if isfield(info, 'method')
    label = info.method;
end
for k = 1:numel(lines)
    if isfield(info, 'times')
        label = sprintf('time %g', info.times(k));
    elseif numel(lines) > 1
        label = sprintf('class %d', k);
    end
    set(lines(k), 'DisplayName', label);
end
xlabel(ax, 'Level');
ylabel(ax, 'Probability of the level');
grid(ax, 'on');
legend(ax, 'show');
if nargout > 0
    h = lines;
end
end
