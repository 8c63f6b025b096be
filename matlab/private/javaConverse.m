function result = javaConverse(host, operation, request, handlers)
%JAVACONVERSE Hold one call's conversation with Java, as blockgth.bridge.Call describes it.
showsProgress = false;
if isfield(request, 'Progress')
    showsProgress = request.Progress;
    request = rmfield(request, 'Progress');
end
call = host.newCall();
stop = onCleanup(@() call.close());  % Also what stops the work on Ctrl-C.
sendValues(call, request);
javaCheck(call, call.start(operation));
started = tic;
nextReport = 0;
while true
    if call.hasReply()
        javaCheck(call, call.isWell());
        result = javaReceive(call);
        if ~call.isQuestion()
            return
        end
        handler = handlers.(result.method);
        sendValues(call, handler(result));
        javaCheck(call, call.answer());
    end
    if showsProgress && toc(started) >= nextReport + 0.03
        fprintf('%s: %s\n', operation, char(call.progress()));
        drawnow;
        nextReport = floor(toc(started)) + 1;
    end
end
end

function sendValues(call, values)
for name = fieldnames(values).'
    value = values.(name{1});
    if ischar(value)
        javaCheck(call, call.putText(name{1}, value));
    elseif isscalar(value) && ~issparse(value)
        javaCheck(call, call.putNumber(name{1}, double(value)));
    else
        javaSend(call, name{1}, value);
    end
end
end
