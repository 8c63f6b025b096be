function names = kernelNames()
%KERNELNAMES The kernels that load on this machine.
try
    blockgthSettings('Kernel', 'blas');
    names = {'java', 'blas'};
catch
    names = {'java'};
end
end
