% How likely is a ward to be full through the day, if admissions follow the shifts?
%
% Rates that change at given times need no special solver: the distribution at the end of one
% stretch is the start of the next. The product of the stretches' matrices takes the chain through a
% whole day, so its stationary distribution is that of a typical midnight. Rates are per hour.

beds = 30;
hours = [8 8 8];
admissions = [0.2 1.5 0.6];
shifts = cell(1, 3);
day = eye(beds + 1);
for k = 1:3
    shifts{k} = eventChain(0, {@(n) admissions(k) * (n < beds), +1; @(n) n / 6, -1});
    day = day * transitionMatrix(shifts{k}, hours(k));
end

midnight = blockGTH(day);
occupied = midnight;
for k = 1:3
    occupied = transientDistribution(shifts{k}, occupied, hours(k));
    fprintf('At %2d:00 the ward is full with probability %.6e.\n', sum(hours(1:k)), occupied(end));
end
