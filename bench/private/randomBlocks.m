function A = randomBlocks(phases, reach, levels)
%RANDOMBLOCKS Dense blocks of M/G/1 type whose mass beyond about so many levels is 1e-10.
%   Every phase has the same jump law, so the decay of the levels is that of a scalar chain.
decay = 1e-10^(1 / levels);
upShare = (1 - decay) / (mean(decay.^-(1:reach)) - decay);
shares = [0.8 * (1 - upShare), 0.2, repmat(0.8 * upShare / reach, 1, reach)];
blocks = arrayfun(@(share) share * randomStochastic(phases), shares, 'UniformOutput', false);
A = [blocks{:}];
end
