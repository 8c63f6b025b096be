function [variables, printed] = runIsolated(code_)
%RUNISOLATED Run code in a workspace of its own, with unseen figures. Returns what it leaves.
path_ = path();
visible_ = get(0, 'DefaultFigureVisible');
set(0, 'DefaultFigureVisible', 'off');
warnings_ = warning('off', 'Octave:gnuplot-graphics');
restore_ = onCleanup(@() undo(path_, visible_, warnings_));
printed_ = evalc(code_);
names_ = who();
variables = struct();
for k_ = 1:numel(names_)
    if names_{k_}(end) ~= '_'
        variables.(names_{k_}) = eval(names_{k_});
    end
end
printed = printed_;
assert(isempty(regexpi(printed, 'warning:', 'once')), 'it warned: %s', printed);
end

function undo(formerPath, visible, warnings)
close('all');
set(0, 'DefaultFigureVisible', visible);
warning(warnings);
if ~strcmp(formerPath, path())
    path(formerPath);
end
end
