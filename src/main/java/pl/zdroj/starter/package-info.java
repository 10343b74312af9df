/** New working folders: empty, with the demo, or with an invented utility of any size. */
package pl.zdroj.starter;
