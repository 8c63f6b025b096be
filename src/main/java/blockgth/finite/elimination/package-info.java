/** Internal: GTH elimination of a finite chain, and the solves with its factors. */
package blockgth.finite.elimination;
