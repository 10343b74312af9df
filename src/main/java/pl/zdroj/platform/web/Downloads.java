package pl.zdroj.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.lang3.StringUtils;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import pl.zdroj.platform.table.FileNames;

/** Files for the browser to save. */
public final class Downloads {
    private Downloads() {}

    /** It is written out first, so that a failure cannot pass for a short file. */
    public static ResponseEntity<?> of(String name, IOConsumer<OutputStream> content) throws IOException {
        Path file = Files.createTempFile("zdroj-download", "");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.accept(out);
        } catch (IOException | RuntimeException e) {
            Files.delete(file);
            throw e;
        }
        return named(name)
                .contentLength(Files.size(file))
                .body(new InputStreamResource(Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE)));
    }

    public static ResponseEntity<?> of(Path file) {
        return named(FileNames.name(file)).body(new FileSystemResource(file));
    }

    /** To be shown and printed. */
    public static ResponseEntity<?> pdf(byte[] content) {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_PDF).body(content);
    }

    private static ResponseEntity.BodyBuilder named(String name) {
        ContentDisposition.Builder saved = ContentDisposition.attachment();
        String safe = name.replaceAll("[^\\p{L}0-9 ._-]", "-");
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        (StringUtils.isAsciiPrintable(safe) ? saved.filename(safe) : saved.filename(safe, UTF_8))
                                .build()
                                .toString());
    }
}
