/** Internal: the phase process, and whether the level drifts down. */
package blockgth.structured.drift;
