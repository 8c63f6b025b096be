/** Internal: block GTH, censoring, the RG-factorization and closed classes. */
package blockgth.finite;
