function status = checkStatus(host, status)
%CHECKSTATUS Raise the error that a Java call reported, under its own id.
failed = 2;
if status == failed
    [id, text] = strtok(char(host.text()));
    error(id, '%s', text(2:end));
end
end
