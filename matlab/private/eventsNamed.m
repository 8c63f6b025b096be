function states = eventsNamed(states, names)
%EVENTSNAMED States, one a row, as a struct of columns if their variables have names.
if ~isempty(names)
    states = cell2struct(num2cell(states, 1), names, 2);
end
end
