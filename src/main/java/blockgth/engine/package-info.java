/** Public: Java programs that drive MATLAB through the MATLAB Engine API for Java. */
package blockgth.engine;
