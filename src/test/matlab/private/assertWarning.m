function varargout = assertWarning(id, call, varargin) %#ok<INUSL>
%ASSERTWARNING The call warns with the id, in a message that holds each further text.
lastwarn('');
varargout = cell(1, max(1, nargout));
evalc('[varargout{:}] = call();');
[message, actual] = lastwarn();
assert(strcmp(actual, ['blockgth:' id]), 'expected the warning %s, got [%s] %s', id, actual, message);
assertMentions(message, varargin{:});
end
