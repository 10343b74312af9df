/** Documents as FA(3), the XML that KSeF takes: writing it, checking it and keeping its exact bytes. */
package pl.zdroj.einvoice;
