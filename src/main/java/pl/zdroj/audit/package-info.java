/** Small, independent checks that the stored data and the files are whole and agree. */
package pl.zdroj.audit;
