function [pi, info, P, Psub] = outputDistribution(result)
%OUTPUTDISTRIBUTION Split the results of a structured solver into the outputs that users get.
pi = result.pi;
first = result.levelSizes(1);
phases = result.levelSizes(2);
levels = (numel(pi) - first) / phases;
matrices = {'P', 'Psub'};
present = isfield(result, matrices);
if present(1)
    P = result.P;
end
if present(2)
    Psub = result.Psub;
end
info = rmfield(result, [{'pi'}, matrices(present)]);
info.levelSizes = [first, phases + zeros(1, levels)];
info.levelMass = [sum(pi(1:first)), sum(reshape(pi(first + 1:end), phases, levels), 1)];
end
