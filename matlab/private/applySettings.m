function applySettings(host, settings)
%APPLYSETTINGS Pass the kernel and the thread count, where given, to Java.
if isfield(settings, 'Kernel')
    checkStatus(host, host.setKernel(settings.Kernel));
end
if isfield(settings, 'Threads')
    checkStatus(host, host.setThreads(settings.Threads));
end
end
