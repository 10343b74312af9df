package pl.zdroj.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.table.Encodings;
import pl.zdroj.table.Limits;
import pl.zdroj.table.Lines;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Refusal;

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
