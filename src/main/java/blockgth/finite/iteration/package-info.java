/** Internal: Gauss-Seidel sweeps, and the proof of their error. */
package blockgth.finite.iteration;
