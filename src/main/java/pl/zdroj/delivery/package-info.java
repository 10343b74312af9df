/** Gets documents to customers, beginning with their files in the run's folder. */
package pl.zdroj.delivery;
