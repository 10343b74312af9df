/** The durable queue of what has to reach customers and KSeF, with a state for each document and channel. */
package pl.zdroj.outbox;
