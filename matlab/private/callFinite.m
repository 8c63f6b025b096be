function result = callFinite(operation, request)
%CALLFINITE Run an operation on a finite chain. Java asks for P again if it overwrote its copy.
result = callJava(operation, request, struct('P', @(question) struct('P', request.P)));
end
