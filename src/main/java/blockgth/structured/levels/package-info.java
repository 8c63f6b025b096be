/**
 * Internal: level after level of an infinite chain, the sums over all of them, and where to stop.
 */
package blockgth.structured.levels;
