function result = callJava(operation, request)
%CALLJAVA Run an operation on the fields of a struct, and return its results as a struct.
%   If Java needs more blocks of an unbounded sequence, the only result is blocksNeeded.
pending = 1;
needsBlocks = 3;
needsInputAgain = 4;

host = javaHost();
stop = onCleanup(@() host.clear());  % Also what stops the work on Ctrl-C.
names = fieldnames(request);
for k = 1:numel(names)
    sendMatrix(host, names{k}, request.(names{k}));
end
status = host.start(operation);
showsProgress = isfield(request, 'Progress') && request.Progress;
started = tic;
nextReport = 0;
while status == pending
    if showsProgress && toc(started) >= nextReport
        fprintf('%s: %s\n', operation, char(host.text()));
        drawnow;
        nextReport = nextReport + 1;
    end
    status = host.await();
end
checkStatus(host, status);
if status == needsBlocks
    result = struct('blocksNeeded', str2double(char(host.text())));
elseif status == needsInputAgain
    host.clear();
    request.keep = 1;
    result = callJava(operation, request);
else
    result = receiveResults(host);
end
end
