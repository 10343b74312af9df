/** From readings and norms to cubic metres by day. */
package pl.zdroj.metering;
