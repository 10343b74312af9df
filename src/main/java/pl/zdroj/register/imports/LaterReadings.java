package pl.zdroj.register.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;

/** The readings that an import stores although they are dated well after its run. There may be thousands, so they share one warning. */
public final class LaterReadings {
    private static final int NAMED = 5;

    private final List<String> first = new ArrayList<>();
    private long count;

    public void add(IncomingRow row) {
        if (count++ < NAMED) {
            first.add(row.name());
        }
    }

    Optional<Text> warning(LocalDate run) {
        return count == 0 ? Optional.empty() : Optional.of(Text.of("doubt.later_readings", count, run, first));
    }
}
