package pl.zdroj.platform.text;

/** Which build of the program this is. */
public final class Release {
    public static final String VERSION = Resources.text("/version.txt").strip();

    private Release() {}
}
