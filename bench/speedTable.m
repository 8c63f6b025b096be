function speedTable(part)
%SPEEDTABLE Time whole calls beside each peer, and print the ratios.
%   PART is 'finite', 'questions', 'events', 'queues' or 'infinite', or empty for all.
rand('twister', 1);
cold = tic;
blockGTH(randomStochastic(50));
fprintf('First call, with the JVM cold: %.2f s\n\n', toc(cold));
kernels = kernelNames();
fprintf('| Work | Peer | Its time |%s\n', sprintf(' Ratio on %s |', kernels{:}));
fprintf('|%s\n', repmat('---|', 1, 3 + numel(kernels)));
for rows = {'finite', 'questions', 'events', 'queues', 'infinite'; ...
        @finiteSpeeds, @questionSpeeds, @eventSpeeds, @queueSpeeds, @infiniteSpeeds}
    if isempty(part) || strcmp(part, rows{1})
        rows{2}();
    end
end
end
