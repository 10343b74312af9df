package pl.zdroj.platform.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files so that each is either whole or absent, even after a power cut: under a temporary name in a folder of
 * its own, synced, and only then renamed. Syncing a batch together costs far less than syncing each file as it is written.
 */
public final class WholeFiles {
    public static final String PARTIAL = ".partial";

    private final Path root;
    private final Map<Path, Path> pending = new LinkedHashMap<>();

    public WholeFiles(Path root) {
        this.root = root;
    }

    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** One file in a folder that is the user's, where no subfolder of ours belongs. */
    public static void writeOne(Path file, Bytes content) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + PARTIAL);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            Syncing.file(draft);
            Renames.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            Syncing.folder(requireNonNull(file.toAbsolutePath().getParent()));
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static void writeText(OutputStream stream, Content content) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        content.writeTo(out);
        out.flush();
    }

    public void add(String name, byte[] content) throws IOException {
        // Files.write would make a system call for every 8 kB.
        try (OutputStream out = Files.newOutputStream(draft(name))) {
            out.write(content);
        }
    }

    public void add(String name, Content content) throws IOException {
        try (Writer out = writer(name)) {
            content.writeTo(out);
        }
    }

    /** The caller closes it before {@link #commit}. */
    public Writer writer(String name) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft(name)), UTF_8), 1 << 16);
    }

    /** Where to write the file that will get this name. */
    public Path draft(String name) throws IOException {
        if (pending.isEmpty()) {
            Files.createDirectories(root.resolve(PARTIAL));
        }
        Path draft = root.resolve(PARTIAL)
                .resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()));
        pending.put(draft, root.resolve(name));
        return draft;
    }

    public void commit() throws IOException {
        Syncing.files(pending.keySet());
        Set<Path> folders = new HashSet<>();
        for (Map.Entry<Path, Path> file : pending.entrySet()) {
            Path folder = requireNonNull(file.getValue().getParent());
            if (folders.add(folder)) {
                Files.createDirectories(folder);
            }
            Renames.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
        folders.forEach(Syncing::folder);
        pending.clear();
    }

    /** Removes what interrupted attempts left behind. Nothing else may be writing. */
    public void sweep() throws IOException {
        Folders.delete(root.resolve(PARTIAL));
    }
}
