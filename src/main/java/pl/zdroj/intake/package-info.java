/**
 * From input files to stored rows. Changed files are first read whole into sorted spools, so that an unreadable one
 * changes nothing; the spools are then merged into the database a chunk at a time.
 */
package pl.zdroj.intake;
