/** Puts a bill's stored working into words. Nothing here computes a bill again. */
package pl.zdroj.explain;
