package pl.zdroj.platform.text;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A file stayed open in another program for longer than Zdrój waits. */
public final class FileHeld extends FileSystemException {
    private static final long serialVersionUID = 1L;

    public FileHeld(Path file, FileSystemException last) {
        super(file.toString(), null, last.getReason());
        addSuppressed(last);
    }
}
