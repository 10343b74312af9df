package pl.zdroj.platform.db;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.table.Encodings;
import pl.zdroj.platform.table.Limits;
import pl.zdroj.platform.table.Lines;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;

/** Where a password or token is kept. The job file never holds one itself. */
public sealed interface Secret {
    /** @throws Refusal if it is not there */
    String reveal(Map<String, String> environment);

    record InVariable(String name) implements Secret {
        @Override
        public String reveal(Map<String, String> environment) {
            String value = environment.getOrDefault(name, "");
            if (value.isEmpty()) {
                throw Refusal.of("secret.no_variable", name);
            }
            return value;
        }
    }

    record InFile(Path file) implements Secret {
        @Override
        public String reveal(Map<String, String> environment) {
            try {
                Limits.requireAtMost(Limits.MEGABYTE, file, file.toString());
                try (Lines lines = new Lines(Encodings.open(file, Encodings.of(file)), file.toString())) {
                    return Optional.ofNullable(lines.next())
                            .map(line -> line.text().strip())
                            .filter(text -> !text.isEmpty())
                            .orElseThrow(() -> Refusal.of("secret.empty_file", file));
                }
            } catch (IOException e) {
                throw Refusal.of("table.unreadable", file, Causes.of(e));
            }
        }
    }
}
