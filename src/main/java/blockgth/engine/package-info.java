/** Public: Java driving MATLAB through the Engine API. */
package blockgth.engine;
