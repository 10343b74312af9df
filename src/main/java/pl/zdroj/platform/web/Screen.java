package pl.zdroj.platform.web;

/** What one page shows. It names its {@link Template}. */
public interface Screen {}
