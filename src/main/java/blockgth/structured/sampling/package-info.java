/**
 * Internal: how much of a user's block function to evaluate, and the checks on its tail and mean.
 */
package blockgth.structured.sampling;
