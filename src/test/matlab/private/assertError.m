function assertError(id, call, varargin)
%ASSERTERROR The call fails with the id, in a message that holds each further text.
try
    call();
catch failure
    assert(strcmp(failure.identifier, ['blockgth:' id]), '%s: expected %s, got [%s] %s', ...
        func2str(call), id, failure.identifier, failure.message);
    assertMentions(failure.message, varargin{:});
    return
end
error('%s did not fail with %s', func2str(call), id);
end
