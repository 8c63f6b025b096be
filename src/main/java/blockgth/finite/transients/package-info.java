/** Internal: the distribution of a finite chain at given times. */
package blockgth.finite.transients;
