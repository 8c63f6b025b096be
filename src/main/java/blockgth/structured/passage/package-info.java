/** Internal: G, R, and the paths by which a chain comes back from above. */
package blockgth.structured.passage;
