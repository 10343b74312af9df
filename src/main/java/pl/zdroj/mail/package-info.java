/** Sending one e-mail over SMTP, and knowing as well as can be known whether it went. */
package pl.zdroj.mail;
