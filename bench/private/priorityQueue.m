function events = priorityQueue(load, room)
%PRIORITYQUEUE Two equal classes at one server, of which the first preempts the second.
arrival = load / 2;
if isfinite(room)
    arrival = @(x) load / 2 * (x(:, 1) + x(:, 2) < room);
end
events = {arrival, [1 0]; arrival, [0 1]; @(x) x(:, 1) > 0, [-1 0]; @(x) x(:, 1) == 0 & x(:, 2) > 0, [0 -1]};
end
