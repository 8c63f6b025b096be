function result = callHost(host, operation, request, handlers)
%CALLHOST Hold one call's conversation with Java, as blockgth.bridge.Call describes it.
showsProgress = false;
if isfield(request, 'Progress')
    showsProgress = request.Progress;
    request = rmfield(request, 'Progress');
end
call = host.newCall();
stop = onCleanup(@() call.close());  % Also what stops the work on Ctrl-C.
sendValues(call, request);
checkStatus(call, call.start(operation));
started = tic;
nextReport = 0;
while true
    if call.hasReply()
        checkStatus(call, call.isWell());
        result = receiveResults(call);
        if ~call.isQuestion()
            return
        end
        handler = handlers.(result.method);
        sendValues(call, handler(result));
        checkStatus(call, call.answer());
    end
    if showsProgress && toc(started) >= nextReport + 0.03
        fprintf('%s: %s\n', operation, char(call.progress()));
        drawnow;
        nextReport = floor(toc(started)) + 1;
    end
end
end

function sendValues(call, values)
names = fieldnames(values);
for k = 1:numel(names)
    if ischar(values.(names{k}))
        checkStatus(call, call.putText(names{k}, values.(names{k})));
    else
        sendMatrix(call, names{k}, values.(names{k}));
    end
end
end
