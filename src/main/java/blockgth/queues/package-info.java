/** Internal: queues by name. Each builds a chain for the solvers, and reads its measures off it. */
package blockgth.queues;
