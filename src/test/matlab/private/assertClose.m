function assertClose(actual, expected, limit)
%ASSERTCLOSE Every entry has a relative error within the limit, and zeros are exact.
assert(isequal(size(actual), size(expected)), 'size %s, not %s', mat2str(size(actual)), mat2str(size(expected)));
errors = full(abs(actual(:) - expected(:)) ./ max(abs(expected(:)), 1e-290));
assert(all(errors <= limit), 'relative error %g, limit %g', max(errors), limit);
end
