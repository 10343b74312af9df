/** The Spring Batch jobs, their previews and workers, and the acts that start one. */
package pl.zdroj.runs;
