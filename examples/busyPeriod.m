% How long is a busy period of a slotted queue whose server is sometimes slow?

arrive = 0.3;                     % The chance of an arrival in a slot.
serve = diag([0.7 0.2]);          % The chance of a departure, when fast and when slow.
change = [0.95 0.05; 0.15 0.85];  % How the speed changes from slot to slot.
stall = eye(2) - serve;
A = {(1 - arrive) * serve * change, ...
    (arrive * serve + (1 - arrive) * stall) * change, ...
    arrive * stall * change};

% A busy period is the first passage from one customer to none. This one starts fast.
F = mg1FirstPassage(A, 399);
lasts = squeeze(sum(F(1, :, 1, :), 2)).';
slots = [1 2 5 10 20 50 100 200 400];

fprintf('slots  P(exactly so many)  P(at most so many)\n');
atMost = cumsum(lasts);
fprintf('%5d  %18.6e  %18.12f\n', [slots; lasts(slots); atMost(slots)]);
fprintf('The mean is %.4f slots.\n', lasts * (1:400).');
