package pl.zdroj.delivery.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.pdf.Layout;

/**
 * A document's or a letter's PDF as it was issued.
 *
 * @param sha256 none if it has yet to be drawn
 * @param drawing today's, as a duplicate if it is given that day
 */
public record IssuedPdf(
        String number, Path file, @Nullable String sha256, long layout, Function<@Nullable LocalDate, byte[]> drawing) {

    /** The issued bytes if they can be had, and otherwise a marked duplicate. */
    public byte[] bytes(LocalDate today) {
        return onDisk().or(this::drawnAgain).orElseGet(() -> drawing.apply(today));
    }

    /** None if the file is missing or has been changed. */
    public Optional<byte[]> onDisk() {
        try {
            return sha256 == null
                    ? Optional.empty()
                    : Optional.of(Files.readAllBytes(file)).filter(this::isIssued);
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** None unless it comes out byte for byte as it was issued. */
    public Optional<byte[]> drawnAgain() {
        return hasOldLayout()
                ? Optional.empty()
                : Optional.of(drawing.apply(null)).filter(pdf -> sha256 == null || isIssued(pdf));
    }

    public boolean hasOldLayout() {
        return layout != Layout.VERSION;
    }

    private boolean isIssued(byte[] pdf) {
        return DigestUtils.sha256Hex(pdf).equals(sha256);
    }
}
