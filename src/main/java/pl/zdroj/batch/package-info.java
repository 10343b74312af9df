/** Wires the other packages into the Spring Batch job, and starts or resumes it. */
package pl.zdroj.batch;
