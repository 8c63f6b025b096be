function [chain, first] = chainNew(B, A, options)
%CHAINNEW The chain struct, with its blocks in one layout. Java has not checked it yet.
%   Users save this struct, so a change to its fields needs a new formatVersion in
%   chainUpgraded. FIRST holds A(-1) and A(0) of a handle, so that they are evaluated once.
chain = struct('formatVersion', 1, 'A', [], 'B', [], 'Boundary', [], 'TailA', [], 'TailB', [], ...
    'MeanA', [], 'MeanB', [], 'Alpha', [], 'precision', eps);
first = [];
if isa(A, 'function_handle')
    chain.A = A;
    [first, chain.precision] = blocksEvaluate(A, 'A', [-1 0]);
    phases = size(first, 1);
else
    [chain.A, chain.precision] = blocksRow(A, 'A', []);
    phases = size(chain.A, 1);
end
if isa(B, 'function_handle')
    chain.B = B;
elseif ~isempty(B) || ischar(B)
    [chain.B, precision] = blocksRow(B, 'B', phases);
    chain.precision = max(chain.precision, precision);
end
if any(isfield(options, {'SecondMomentA', 'SecondMomentB'}))
    chain = chainUpgraded(chain, 3);
elseif any(isfield(options, {'Time', 'Precision'}))
    chain = chainUpgraded(chain, 2);
end
names = chainOptions();
for name = names(isfield(options, names))
    owner = name{1}(end);
    if strcmp(name{1}, 'Boundary')
        chain.precision = max(chain.precision, argsRealMatrix(options.Boundary, '''Boundary'''));
    elseif any(owner == 'AB') && ~isa(chain.(owner), 'function_handle')
        error('blockgth:badOption', ['''%s'' describes an unbounded sequence, but %s is not a ' ...
            'function handle. Leave it out.'], name{1}, owner);
    end
    chain.(name{1}) = options.(name{1});
end
end
