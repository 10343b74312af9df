package pl.zdroj.platform.text;

import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Says in plain words why something failed. */
public final class Causes {
    private static final int LONGEST = 400;

    private Causes() {}

    public static Text of(Throwable wrapped) {
        Throwable failure = ExceptionUtils.getRootCause(wrapped);
        if (failure instanceof Refusal refusal) {
            return Text.join(" ", refusal.reasons());
        } else if (failure instanceof OutOfMemoryError) {
            return Text.of("io.no_memory");
        } else if (failure instanceof FileHeld held) {
            return Text.of("io.held", String.valueOf(held.getFile()));
        } else if (failure instanceof AccessDeniedException denied) {
            return Text.of("io.denied", String.valueOf(denied.getFile()));
        } else if (failure instanceof NoSuchFileException missing) {
            return Text.of("io.missing", String.valueOf(missing.getFile()));
        } else if (failure instanceof EOFException) {
            boolean database = ExceptionUtils.getThrowableList(wrapped).stream()
                    .anyMatch(cause -> cause.getClass().getName().startsWith("org.hsqldb"));
            return Text.of(database ? "io.database_cut_short" : "io.cut_short");
        } else if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return Text.of("io.in_the_way", String.valueOf(((FileSystemException) failure).getFile()));
        }
        return Text.plain(StringUtils.abbreviate(
                requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName()), LONGEST));
    }
}
