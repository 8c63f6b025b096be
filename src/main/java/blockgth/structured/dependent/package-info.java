/**
 * Internal: chains whose rates depend on the level, as in equation (5.1), and the cuts through
 * them.
 */
package blockgth.structured.dependent;
