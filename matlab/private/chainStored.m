function chain = chainStored(chain)
%CHAINSTORED Check that a struct is a chain in a format that this release reads.
fields = fieldnames(chainNew([], 1, struct()));
if isscalar(chain) && isfield(chain, 'formatVersion') && ~isKnown(chain)
    error('blockgth:badInput', 'This chain has a format that this release does not know. Update BlockGTH.');
elseif ~isscalar(chain) || ~all(isfield(chain, fields))
    error('blockgth:badInput', 'This struct is not a chain. Build one with mg1Chain.');
end
numbers = {'A', 'B', 'Boundary', 'MeanA', 'MeanB', 'Alpha', 'precision', 'SecondMomentA', 'SecondMomentB', ...
    'Arrivals', 'Service'};
for name = numbers(isfield(chain, numbers))
    if ~isa(chain.(name{1}), 'function_handle') || numel(name{1}) > 1
        argsRealMatrix(chain.(name{1}), ['The chain''s field ' name{1}]);
    end
end
for name = {'Time', 'Precision'}
    if isfield(chain, name{1}) && ~isempty(chain.(name{1}))
        argsOptions({name{1}, chain.(name{1})}, name);
    end
end
if isempty(chain.A)
    error('blockgth:badSize', 'The chain''s field A is empty. Build the chain with mg1Chain.');
end
end

function known = isKnown(chain)
known = isequal(chain.formatVersion, 1);
if isequal(chain.formatVersion, 2) || isequal(chain.formatVersion, 3)
    [~, added] = chainUpgraded(struct(), chain.formatVersion);
    known = all(isfield(chain, added));
end
end
