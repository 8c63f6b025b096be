function result = finiteCall(operation, request)
%FINITECALL Run an operation on a finite chain. Java asks for P again if it overwrote its copy.
result = javaCall(operation, request, struct('P', @(question) struct('P', request.P)));
end
