function [chain, added] = chainUpgraded(chain, version)
%CHAINUPGRADED A new chain in a later format, and the fields that this adds to the first format.
%   A chain stays in the earliest format that holds it, which the most releases open.
added = {{}, {'Time', 'Precision'}, ...
    {'SecondMomentA', 'SecondMomentB', 'Arrivals', 'ArrivalLaw', 'Service', 'ServiceLaw'}};
added = [added{1:version}];
chain.formatVersion = version;
for k = 1:numel(added)
    chain.(added{k}) = [];
end
end
