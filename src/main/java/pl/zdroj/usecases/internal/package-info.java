/** Everything that a person can do, one method each. The command line and the console call these, and nothing below them. */
package pl.zdroj.usecases.internal;
