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
    width = shapes(2, k);
    stored = shapes(3, k);
    if stored < 0
        result.(names{k}) = reshape(readNumbers(call, height * width), height, width);
    else
        entries = reshape(readNumbers(call, 3 * stored), 3, []);
        result.(names{k}) = sparse(entries(1, :), entries(2, :), entries(3, :), height, width);
    end
end
for k = 3:numel(lines)
    [id, text] = strtok(lines{k});
    warning(id, '%s', text(2:end));
end
end

function values = readNumbers(call, count)
values = zeros(count, 1);
done = 0;
while done < count
    piece = call.read();
    values(done + 1:done + numel(piece)) = piece;
    done = done + numel(piece);
end
end
