function matrix = storedLike(matrix, model)
%STOREDLIKE Make a matrix sparse if the model is, and full otherwise.
if issparse(model)
    matrix = sparse(matrix);
else
    matrix = full(matrix);
end
end
