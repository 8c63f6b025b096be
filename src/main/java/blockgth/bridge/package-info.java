/** Internal: flat arrays to and from MATLAB or Octave. Holds no mathematics. */
package blockgth.bridge;
