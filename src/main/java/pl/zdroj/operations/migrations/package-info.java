/**
 * The steps of an upgrade that SQL alone cannot do. They work on rows and JSON trees, and repeat whatever rule they
 * need as it stood at their release, so that no later change to the code changes what they do.
 */
package pl.zdroj.operations.migrations;
