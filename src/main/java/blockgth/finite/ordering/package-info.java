/** Internal: orders of the states and their cost. Sees only graphs, never numbers. */
package blockgth.finite.ordering;
