function result = javaReceive(call)
%JAVARECEIVE Fetch the values of a result or a question from Java, and raise its warnings.
lines = regexp(char(call.text()), '\n', 'split');
names = regexp(lines{2}, '\w+', 'match');
if ~isempty(names)
    shapes = reshape(call.shapes(), 3, []);
end
result = struct('method', lines{1});
for k = 1:numel(names)
    height = shapes(1, k);
    if height < 0
        result.(names{k}) = shapes(3, k);
    elseif shapes(3, k) < 0
        result.(names{k}) = readFull(call, height, shapes(2, k));
    else
        result.(names{k}) = readSparse(call, height, shapes(2, k), shapes(3, k));
    end
end
for k = 3:numel(lines)
    [id, text] = strtok(lines{k});
    warning(id, '%s', text(2:end));
end
end

function matrix = readSparse(call, height, width, stored)
% Each piece holds its rows, then its columns, then its values.
parts = cell(3, 0);
done = 0;
while done < stored
    piece = reshape(call.read(), [], 3);
    parts(:, end + 1) = {piece(:, 1); piece(:, 2); piece(:, 3)}; %#ok<AGROW>
    done = done + size(piece, 1);
end
matrix = sparse(vertcat(parts{1, :}), vertcat(parts{2, :}), vertcat(parts{3, :}), height, width);
end

function values = readFull(call, height, width)
count = height * width;
values = [];
if count > 0
    values = call.read();
end
done = numel(values);
if done < count
    values(count, 1) = 0;
    while done < count
        piece = call.read();
        values(done + 1:done + numel(piece)) = piece;
        done = done + numel(piece);
    end
end
values = reshape(values, height, width);
end
