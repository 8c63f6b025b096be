function matrices = solveQbd(name, args, outputs)
%SOLVEQBD What all of SMCSolver's QBD solvers come down to: G, R and U, as far as asked for.
given = compatArguments(args, 3, [algorithmOptions(), {'RAPComp'}], [name '(down, local, up)']);
matrices = cell(1, 3);
[matrices{1:max(1, outputs)}] = callToolbox('qbdMatrices', given{:});
end
