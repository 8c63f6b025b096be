function result = callJava(operation, request, handlers)
%CALLJAVA Run an operation on the fields of a struct, and return its results as a struct.
%   HANDLERS has a function for each question that Java may ask meanwhile, from a struct to a struct.
if nargin < 3
    handlers = struct();
end
host = javaHost();
result = callHost(host, operation, request, handlers);
end
