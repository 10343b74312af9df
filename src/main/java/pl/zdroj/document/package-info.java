/** What customers receive, drawn from stored documents alone. It is always in Polish. */
package pl.zdroj.document;
