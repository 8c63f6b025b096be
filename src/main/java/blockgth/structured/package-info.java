/** Internal: chains of M/G/1, GI/M/1 and QBD type. */
package blockgth.structured;
