function info = outputFiniteInfo(result, levelSizes)
%OUTPUTFINITEINFO The info of a finite solver whose rows RESULT.pi are grouped into these levels.
n = size(result.pi, 2);
info = rmfield(result, 'pi');
info.levelSizes = repmat(levelSizes, 1, n / sum(levelSizes));
info.levelMass = outputLevelMass(result.pi, info.levelSizes);
end
