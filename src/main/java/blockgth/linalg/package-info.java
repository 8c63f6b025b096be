/** Internal: matrices, the product kernel and M-matrix inverses. Knows nothing of chains. */
package blockgth.linalg;
