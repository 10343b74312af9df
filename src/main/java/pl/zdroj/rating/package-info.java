/**
 * From quantities and tariffs to bills. {@link pl.zdroj.rating.Planner} is the one pure function behind the run, the
 * dry run and corrections; each bill carries its working, so that nothing downstream computes again.
 */
package pl.zdroj.rating;
