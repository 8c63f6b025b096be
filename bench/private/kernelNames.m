function names = kernelNames()
%KERNELNAMES The kernels that load on this machine.
try
    blockgthSettings('Kernel', 'blas');
    names = {'blas', 'java'};
catch
    names = {'java'};
end
end
