/** Internal: infinite chains in levels. Each package below holds one idea; this one holds none. */
package blockgth.structured;
