function javaSend(call, name, matrix)
%JAVASEND Pass a real matrix to Java, in pieces that are sure to fit in its heap.
%   Pieces are padded with zeros, because a 1 by 1 does not convert to a Java array.
%   A cell array is a list of blocks that are one piece each.
piece = 60000;
[height, width] = size(matrix);
count = height * width;
if iscell(matrix)
    for k = 1:count
        javaCheck(call, call.putBlock(size(matrix{k}, 1), full(matrix{k}(:))));
    end
elseif issparse(matrix)
    stored = nnz(matrix);
    javaCheck(call, call.putSparse(name, height, width, stored));
    step = ceil(0.8 * piece * width / max(stored, 1));
    for before = 0:step:width - 1
        [i, j, values] = find(matrix(:, before + 1:min(before + step, width)));
        if numel(values) > 1 && numel(values) <= piece && height > 1 && isa(values, 'double')
            javaCheck(call, call.appendSparse(i, j, values, before));  % The usual case, without copies.
            continue
        end
        for first = 1:piece:numel(values)
            part = first:min(first + piece - 1, numel(values));
            javaCheck(call, call.appendSparse( ...
                padded(i(part)), padded(j(part)), padded(values(part)), before));
        end
    end
elseif count > 1 && count <= piece
    javaCheck(call, call.putFull(name, height, width, double(matrix(:))));
else
    javaCheck(call, call.putFull(name, height, width, padded(matrix(1:min(piece, count)))));
    for first = piece + 1:piece:count
        javaCheck(call, call.appendFull(padded(matrix(first:min(first + piece - 1, count)))));
    end
end
end

function values = padded(values)
values = double(values(:));
if numel(values) < 2
    values = [values; 0; 0];
end
end
