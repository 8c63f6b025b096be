/** Internal: the states and the generator of a model that is given as its events. */
package blockgth.finite.events;
