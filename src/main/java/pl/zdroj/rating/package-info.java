/**
 * Accounts, metering and bills in plain Java. {@link pl.zdroj.rating.plan.Planner} is the one pure function behind
 * runs, previews and corrections.
 */
package pl.zdroj.rating;
