function info = outputFiniteInfo(result, levelSizes)
%OUTPUTFINITEINFO The info of a finite solver whose rows RESULT.pi are grouped into these levels.
n = size(result.pi, 2);
info = rmfield(result, 'pi');
info.levelSizes = repmat(levelSizes, 1, n / sum(levelSizes));
info.levelMass = result.pi;
if numel(info.levelSizes) < n
    levelOf = zeros(1, n);
    levelOf(cumsum(info.levelSizes) - info.levelSizes + 1) = 1;
    info.levelMass = full(result.pi * sparse(1:n, cumsum(levelOf), 1));
end
end
