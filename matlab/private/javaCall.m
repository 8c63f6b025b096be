function result = javaCall(operation, request, handlers)
%JAVACALL Run an operation on the fields of a struct, and return its results as a struct.
%   HANDLERS has a function for each question that Java may ask meanwhile, from a struct to a struct.
if nargin < 3
    handlers = struct();
end
host = javaHost();
result = javaConverse(host, operation, request, handlers);
end
