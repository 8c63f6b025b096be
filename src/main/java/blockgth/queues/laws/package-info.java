/**
 * Internal: the laws of times and of arrivals, and how many events of one kind fall in the other.
 */
package blockgth.queues.laws;
