/** Internal: what a solver hands back, whichever way it was called. */
package blockgth.result;
