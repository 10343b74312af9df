package pl.zdroj.platform.web;

/** What one page shows. Its template has the name of its class. */
public interface Screen {}
