/** The wiring, the job file, {@code main}, the console's frame and the portal. */
package pl.zdroj.app;
