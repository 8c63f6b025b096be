function request = argsLastLevel(request, N, outputs, most)
%ARGSLASTLEVEL Add the last level to a request, and how many matrices follow pi and info.
request.N = argsWholeNumber(N, 'N', 'blockgth:badInput');
request.matrices = max(0, outputs - 2);
if request.matrices > most
    error('blockgth:badInput', 'This function has %d outputs. Ask for no more.', most + 2);
end
end
