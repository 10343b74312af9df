/** Writing, reading and validating XML, with no entity or outside reference ever followed. */
package pl.zdroj.xml;
