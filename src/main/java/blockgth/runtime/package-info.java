/** Internal: memory limits, threads, cancellation, progress and messages. */
package blockgth.runtime;
