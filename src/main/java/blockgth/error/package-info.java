/** Public: what every other package throws. */
package blockgth.error;
