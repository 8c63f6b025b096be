function matrix = outputStoredLike(matrix, model)
%OUTPUTSTOREDLIKE Make a matrix sparse if the model is, and full otherwise.
if issparse(model)
    matrix = sparse(matrix);
else
    matrix = full(matrix);
end
end
