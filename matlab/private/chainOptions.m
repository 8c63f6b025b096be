function names = chainOptions()
%CHAINOPTIONS The options that describe an M/G/1-type chain itself.
names = {'Boundary', 'TailA', 'TailB', 'MeanA', 'MeanB', 'SecondMomentA', 'SecondMomentB', 'Time', 'Precision'};
end
