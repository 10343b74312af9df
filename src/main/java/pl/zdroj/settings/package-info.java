/** The job file. */
package pl.zdroj.settings;
