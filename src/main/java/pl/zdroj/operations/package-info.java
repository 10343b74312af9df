/** Backups, verification, moving in from another system, and migrations. */
package pl.zdroj.operations;
