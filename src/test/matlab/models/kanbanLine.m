function [Q, hasRoom] = kanbanLine(t)
%KANBANLINE Four cells with room for t parts each (Ciardo and Tilgner, 1996).
%   A state counts, cell by cell, the parts in work, in rework and finished.
unit = eye(12);
[work, rework, finished] = deal(unit(1:3:end, :), unit(2:3:end, :), unit(3:3:end, :));
room = @(x, c) sum(x(:, 3 * c - 2:3 * c), 2) < t;
done = @(x, c) x(:, 3 * c) > 0;
events = {
    @(x) room(x, 1),                                   work(1, :)
    @(x) 0.4 * (done(x, 1) & room(x, 2) & room(x, 3)), work(2, :) + work(3, :) - finished(1, :)
    @(x) 0.5 * (done(x, 2) & done(x, 3) & room(x, 4)), work(4, :) - finished(2, :) - finished(3, :)
    @(x) 0.9 * done(x, 4),                             -finished(4, :)};
passes = [0.84 0.98 0.91 0.77];
fails = [0.36 0.42 0.39 0.33];
for c = 1:4
    events = [events; {
        @(x) passes(c) * (x(:, 3 * c - 2) > 0), finished(c, :) - work(c, :)
        @(x) fails(c) * (x(:, 3 * c - 2) > 0),  rework(c, :) - work(c, :)
        @(x) 0.3 * (x(:, 3 * c - 1) > 0),       work(c, :) - rework(c, :)}]; %#ok<AGROW>
end
[Q, x] = eventChain(zeros(1, 12), events);
hasRoom = room(x, 1);
end
