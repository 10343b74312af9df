package pl.zdroj.platform.pdf;

/** Which look PDFs have. Raise it with any change that alters a PDF's bytes, an upgrade of OpenPDF or of a font included. */
public final class Layout {
    /** Version 1 was release 0.1.0's. */
    public static final int VERSION = 4;

    private Layout() {}
}
