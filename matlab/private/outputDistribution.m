function [pi, info, P, Psub] = outputDistribution(result)
%OUTPUTDISTRIBUTION Split the results of a structured solver into the outputs that users get.
pi = result.pi;
sizes = result.levelSizes;
phases = sizes(end);
sizes = [sizes(1:end - 1), phases + zeros(1, (numel(pi) - sum(sizes(1:end - 1))) / phases)];
matrices = {'P', 'Psub'};
present = isfield(result, matrices);
if present(1)
    P = result.P;
end
if present(2)
    Psub = result.Psub;
end
info = rmfield(result, [{'pi'}, matrices(present)]);
info.levelSizes = sizes;
if all(sizes(2:end) == phases)
    info.levelMass = [sum(pi(1:sizes(1))), sum(reshape(pi(sizes(1) + 1:end), phases, []), 1)];
else
    info.levelMass = outputLevelMass(pi, sizes);
end
end
