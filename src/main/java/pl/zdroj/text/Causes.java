package pl.zdroj.text;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Says in plain words why a file could not be read or written. */
public final class Causes {
    private Causes() {}

    public static Text of(IOException failure) {
        if (failure instanceof AccessDeniedException denied) {
            return Text.of("io.denied", String.valueOf(denied.getFile()));
        } else if (failure instanceof NoSuchFileException missing) {
            return Text.of("io.missing", String.valueOf(missing.getFile()));
        } else if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return Text.of("io.in_the_way", String.valueOf(((FileSystemException) failure).getFile()));
        }
        return Text.plain(
                requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName()));
    }
}
