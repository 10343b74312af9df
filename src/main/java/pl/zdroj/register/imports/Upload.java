package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.files.Renames;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.register.formats.InputKind;

/** Puts a file that somebody has sent where imports will find it. */
public final class Upload {
    private static final int LONGEST_STEM = 80;
    private static final String BANKS_ONLY = "sta|mt940|940|xml|exp|pli|zip";

    private final Path input;
    private final String name;

    @FunctionalInterface
    public interface Importing {
        void run() throws IOException;
    }

    /** @param sentName whatever the browser called it */
    public Upload(Path input, InputKind kind, String sentName) {
        String bare = sentName.substring(Math.max(sentName.lastIndexOf('/'), sentName.lastIndexOf('\\')) + 1);
        String stem = StringUtils.left(
                StringUtils.strip(
                        StringUtils.substringBeforeLast(bare, ".").replaceAll("[^\\p{L}0-9 ()_-]+", "-"), " -"),
                LONGEST_STEM);
        String extension = StringUtils.substringAfterLast(bare, ".").toLowerCase(Locale.ROOT);
        boolean table = extension.matches("csv|tsv|txt|dat|xlsx")
                || (kind == InputKind.READINGS && extension.matches("jsonl|ndjson|json|log"));
        if (kind == InputKind.BANK ? !extension.matches(BANKS_ONLY + "|txt|dat|csv|tsv|xlsx") : !table) {
            throw Refusal.of("upload.wrong_kind", bare);
        }
        this.input = input;
        boolean namedForKind =
                kind != InputKind.BANK && InputFolder.kindOf(stem).equals(Optional.of(kind));
        this.name = (kind == InputKind.BANK ? kind.code() + "/" : "") + (namedForKind ? "" : kind.code() + "-") + stem
                + "." + extension;
    }

    /** What a file holds, if its name tells. A bank names its files as it likes, but nothing else is taken in its formats. */
    public static Optional<InputKind> kindOf(String sentName) {
        return InputKind.ofFile(sentName)
                .or(() -> Optional.of(InputKind.BANK)
                        .filter(bank -> sentName.toLowerCase(Locale.ROOT).matches(".*\\.(?:" + BANKS_ONLY + ")")));
    }

    public String name() {
        return name;
    }

    /**
     * A file of the same name is kept aside. If the import fails before it has begun, the input is left as it was, so that no later run
     * reads a file that the person was told had failed.
     *
     * @param begun whether a run has been recorded for it, which needs the file to be finished
     */
    public void place(Path received, Instant now, Importing importing, BooleanSupplier begun) throws IOException {
        Path file = input.resolve(name);
        Path aside = input.resolve(".replaced").resolve(now.toEpochMilli() + "-" + FileNames.name(file));
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            boolean replaces = Files.exists(file);
            if (replaces) {
                Files.createDirectories(requireNonNull(aside.getParent()));
                WholeFiles.writeOne(aside, out -> Files.copy(file, out));
            }
            try {
                WholeFiles.writeOne(file, out -> Files.copy(received, out));
                importing.run();
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                if (!begun.getAsBoolean()) {
                    takeBack(file, replaces ? aside : null);
                }
                throw failure;
            }
        } finally {
            Files.delete(received);
        }
    }

    private static void takeBack(Path file, @Nullable Path earlier) throws IOException {
        if (earlier == null) {
            Files.deleteIfExists(file);
        } else {
            Renames.move(earlier, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
