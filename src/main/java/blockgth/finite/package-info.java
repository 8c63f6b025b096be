/**
 * Internal: the questions about a finite chain, each answered through the packages below this one.
 */
package blockgth.finite;
