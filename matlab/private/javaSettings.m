function javaSettings(host, settings)
%JAVASETTINGS Pass the kernel and the thread count, where given, to Java.
isRefused = false;
if isfield(settings, 'Kernel') && ~isOctave() && any(strcmpi(settings.Kernel, {'auto', 'blas'}))
    % The binding could find MATLAB's own BLAS, whose 64-bit integers would crash the host.
    isRefused = strcmpi(settings.Kernel, 'blas');
    settings.Kernel = 'java';
end
javaConverse(host, 'blockgthSettings', settings, struct());
if isRefused
    warning('blockgth:kernel', ['The ''blas'' kernel is not safe in MATLAB, whose own BLAS has ' ...
        '64-bit integers, so ''java'' runs instead. Choose ''java'' or ''auto''.']);
end
end
