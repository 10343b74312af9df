package pl.zdroj.simulation.story;

import static org.apache.commons.lang3.Validate.isTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.testing.Disk;

/** A saved story: a step on each line. People edit it, so it may have blank lines, and comments after {@code #}. */
public final class StoryFile {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private StoryFile() {}

    public static List<Step> read(Path file, Script script) {
        isTrue(Files.isRegularFile(file), "There is no story %s", file.toAbsolutePath());
        List<String> lines =
                Disk.text(file).replace(BYTE_ORDER_MARK, "").lines().toList();
        List<Step> steps = new ArrayList<>();
        for (int n = 0; n < lines.size(); n++) {
            String line = StringUtils.substringBefore(lines.get(n), '#').strip();
            try {
                if (!line.isEmpty()) {
                    steps.add(following(steps, Step.parse(line), script));
                }
            } catch (IllegalArgumentException slip) {
                throw new IllegalArgumentException("%s, line %d: %s".formatted(file, n + 1, slip.getMessage()), slip);
            }
        }
        isTrue(!steps.isEmpty(), "%s has no steps", file);
        return steps;
    }

    private static Step following(List<Step> before, Step step, Script script) {
        script.method(step.act());
        LocalDate earliest = before.isEmpty()
                ? Town.FIRST_DAY
                : before.get(before.size() - 1).day();
        isTrue(!step.day().isBefore(earliest), "The clock cannot go back from %s to %s", earliest, step.day());
        return step;
    }
}
