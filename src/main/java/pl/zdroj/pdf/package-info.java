/** A small layout kit over OpenPDF's direct content, which is ten times as fast as its tables. It knows no billing. */
package pl.zdroj.pdf;
