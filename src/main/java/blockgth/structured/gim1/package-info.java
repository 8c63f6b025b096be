/** Internal: chains of GI/M/1 type, with their distribution and censored chains. */
package blockgth.structured.gim1;
