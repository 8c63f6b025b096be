function G = solveG(name, args)
%SOLVEG What all of SMCSolver's M/G/1 solvers for G come down to.
[given, options] = compatArguments(args, 1, [algorithmOptions(), {'NonZeroBlocks'}], [name '(A)']);
G = callToolbox('mg1G', expandBlocks(given{1}, options));
end
