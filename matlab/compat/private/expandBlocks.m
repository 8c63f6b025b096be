function A = expandBlocks(A, options)
%EXPANDBLOCKS Put the zero blocks that 'NonZeroBlocks' leaves out back into A.
if ~isfield(options, 'NonZeroBlocks') || isequal(options.NonZeroBlocks, 0)  % SMCSolver's default.
    return
end
powers = options.NonZeroBlocks;
phases = size(A, 1);
if ~(isnumeric(A) && isnumeric(powers) && isreal(powers) && isvector(powers) ...
        && all(isfinite(powers) & powers == round(powers)) && all(diff([0; powers(:)]) > 0) ...
        && size(A, 2) == phases * (numel(powers) + 1))
    error('blockgth:badOption', ['''NonZeroBlocks'' must list, increasing from 1, the power of G ' ...
        'that goes with each block of the wide matrix A after its first.']);
end
places = bsxfun(@plus, (1:phases).', phases * [0, double(powers(:).')]);
if places(end) * phases > 2^28
    error('blockgth:tooLarge', ['With its zero blocks, A would need %.0f MB, and the limit here ' ...
        'is 2048 MB. Use shorter jumps.'], places(end) * phases / 2^17);
end
wide = zeros(phases, places(end), class(A));
wide(:, places(:)) = A;
A = wide;
end
