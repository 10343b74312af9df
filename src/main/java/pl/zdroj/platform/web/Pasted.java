package pl.zdroj.platform.web;

/** A field just as it was typed, since a list's line breaks and a password's spaces count. */
public record Pasted(String text) {}
