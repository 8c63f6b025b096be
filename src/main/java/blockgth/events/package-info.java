/** Internal: models that are given as their events. They build chains for the other solvers. */
package blockgth.events;
