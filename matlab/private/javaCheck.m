function javaCheck(call, isWell)
%JAVACHECK Raise the error that a step of a Java call reported, under its own id.
if ~isWell
    [id, text] = strtok(char(call.failure()));
    error(id, '%s', text(2:end));
end
end
