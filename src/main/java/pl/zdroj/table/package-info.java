/** Reads every input table, however it was saved, and YAML. Writes CSV and workbooks. */
package pl.zdroj.table;
