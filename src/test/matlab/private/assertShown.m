function assertShown(values, text)
%ASSERTSHOWN The values round to the numbers in the text, to as many digits as each has there.
shown = strsplit(text, ' ');
assert(numel(values) == numel(shown), '%d values, shown as %s', numel(values), text);
for k = 1:numel(shown)
    digits = max(1, numel(regexprep(shown{k}, '^[-0.]+|\.|e.*', '')));
    rounded = sprintf('%.*g', digits, full(values(k)));
    assert(str2double(rounded) == str2double(shown{k}), '%.15g is shown as %s', full(values(k)), shown{k});
end
end
