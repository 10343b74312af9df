/** Gets documents out: into their run's folder, and from the outbox to paper, e-mail and KSeF. */
package pl.zdroj.delivery;
