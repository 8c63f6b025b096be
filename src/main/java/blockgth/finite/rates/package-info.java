/** Internal: the transitions of a finite chain, full or sparse, and which states reach which. */
package blockgth.finite.rates;
