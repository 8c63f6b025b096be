/** Internal: rows of blocks, and the laws that continue them for ever. */
package blockgth.structured.blocks;
