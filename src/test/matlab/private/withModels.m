function restore = withModels()
%WITHMODELS Put the models that the tests share with the benchmarks on the path, until RESTORE is cleared.
addpath(projectFile('src', 'test', 'matlab', 'models'));
restore = onCleanup(@() rmpath(projectFile('src', 'test', 'matlab', 'models')));
end
