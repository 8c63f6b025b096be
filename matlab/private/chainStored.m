function chain = chainStored(chain)
%CHAINSTORED Check that a struct is a chain in a format that this release reads.
blank = chainNew([], 1, struct());
if isscalar(chain) && isfield(chain, 'formatVersion') && ~isequal(chain.formatVersion, blank.formatVersion)
    error('blockgth:badInput', ['This chain has a format that this release, which reads version ' ...
        '%d, does not know. Update BlockGTH.'], blank.formatVersion);
elseif ~isscalar(chain) || ~all(isfield(chain, fieldnames(blank)))
    error('blockgth:badInput', 'This struct is not a chain. Build one with mg1Chain.');
end
for name = {'A', 'B', 'Boundary', 'MeanA', 'MeanB', 'Alpha', 'precision'}
    if ~isa(chain.(name{1}), 'function_handle') || numel(name{1}) > 1
        argsRealMatrix(chain.(name{1}), ['The chain''s field ' name{1}]);
    end
end
if isempty(chain.A)
    error('blockgth:badSize', 'The chain''s field A is empty. Build the chain with mg1Chain.');
end
end
