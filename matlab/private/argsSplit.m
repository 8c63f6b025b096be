function [given, pairs] = argsSplit(args, least, most, usage)
%ARGSSPLIT Separate the positional arguments from the name/value pairs after them.
count = min(least, numel(args));
while count < min(most, numel(args)) && ~ischar(args{count + 1}) && ~isstring(args{count + 1})
    count = count + 1;
end
if count < least
    error('blockgth:badInput', 'An argument is missing. Call %s.', usage);
end
given = args(1:count);
pairs = args(count + 1:end);
end
