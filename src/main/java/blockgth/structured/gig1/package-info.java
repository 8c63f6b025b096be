/** Internal: chains of GI/G/1 type, which grouping their levels makes chains of M/G/1 type. */
package blockgth.structured.gig1;
