function assertMentions(text, varargin)
%ASSERTMENTIONS The text holds each of the further ones.
for part = varargin
    assert(~isempty(strfind(text, part{1})), 'no "%s" in: %s', part{1}, text);
end
end
