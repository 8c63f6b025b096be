% By how many percent does a tiny loss probability change if a rate changes by one percent?
%
% That elasticity is the slope of log(probability) against log(rate). Since even 1e-60 comes with
% about 14 correct digits, a central difference gives the slope to about nine.

places = 200;
queue = @(arrivals) eventChain(0, {@(n) arrivals * (n < places), +1; @(n) min(n, 2), -1});
isFull = [zeros(places, 1); 1];
loss = @(arrivals) blockGTH(queue(arrivals)) * isFull;

step = 1e-5;
elasticity = log(loss(exp(step)) / loss(exp(-step))) / (2 * step);
fprintf('The loss is %.6e, and its elasticity in the arrival rate is %.6f.\n', loss(1), elasticity);
