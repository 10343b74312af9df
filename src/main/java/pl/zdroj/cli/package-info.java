/** The commands. They read arguments, start the work and show what came of it. */
package pl.zdroj.cli;
