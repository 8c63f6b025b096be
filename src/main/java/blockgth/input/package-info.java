/**
 * Internal: kinds of time, row sums and how far they may be off, for finite and infinite chains
 * alike.
 */
package blockgth.input;
