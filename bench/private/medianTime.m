function [seconds, answer] = medianTime(work, repeats)
%MEDIANTIME The median time of a call once it is warm, with its answer.
%   Work of over five seconds is timed once. REPEATS calls are timed together, for very short work.
if nargin < 2
    repeats = 1;
end
times = [];
started = tic;
while isempty(times) || (times(1) < 5 && (numel(times) < 4 || toc(started) < 2))
    one = tic;
    for k = 1:repeats
        answer = work();
    end
    times(end + 1) = toc(one) / repeats; %#ok<AGROW>
end
seconds = median(times(floor(end / 2) + 1:end));
end
