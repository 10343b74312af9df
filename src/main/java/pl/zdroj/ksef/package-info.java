/** A client of the KSeF API. It knows nothing of billing or of the database. */
package pl.zdroj.ksef;
