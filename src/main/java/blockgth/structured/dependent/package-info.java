/** Internal: chains whose blocks depend on the level, as in equation (5.1). */
package blockgth.structured.dependent;
