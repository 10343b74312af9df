/** The messages between a manager and its workers, and RabbitMQ, which carries them. */
package pl.zdroj.remote;
