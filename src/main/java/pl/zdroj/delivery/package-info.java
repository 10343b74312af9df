/** The outbox, and sending by paper, e-mail and KSeF. */
package pl.zdroj.delivery;
