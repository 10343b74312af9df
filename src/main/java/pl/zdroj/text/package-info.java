/** What people read, in Polish and English. */
package pl.zdroj.text;
