/** Internal: chains of M/G/1 type, with their distribution and truncations. */
package blockgth.structured.mg1;
