/** The web console and the schedule: the same commands, for people who do not use a terminal. */
package pl.zdroj.console;
