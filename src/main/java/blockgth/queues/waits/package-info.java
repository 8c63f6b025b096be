/** Internal: the tails of waiting times, each from what a solved queue knows. */
package blockgth.queues.waits;
