function answer = isOctave()
%ISOCTAVE Whether the host is GNU Octave.
answer = exist('OCTAVE_VERSION', 'builtin') ~= 0;
end
