function names = algorithmOptions()
%ALGORITHMOPTIONS SMCSolver's options that only steer an algorithm, and so have no effect here.
names = {'Mode', 'MaxNumIt', 'MaxNumRoot', 'EpsilonValue', 'ShiftType', 'StartValue', 'Verbose'};
end
