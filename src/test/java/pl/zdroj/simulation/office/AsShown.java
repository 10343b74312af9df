package pl.zdroj.simulation.office;

import java.util.List;
import pl.zdroj.testing.Csv;

/** Compares what a confirmation has done with what its preview showed. */
final class AsShown {
    /** A notice lists no more of an act's effects, besides its own message. */
    private static final int LISTED = 11;

    /** The last ones of both tables. A preview has no numbers yet. */
    private static final int COLUMNS = 7;

    private AsShown() {}

    static void require(Page preview, Page answer) {
        if (preview.has("input[name=shown]") && answer.has(".notice")) {
            List<String> shown =
                    preview.texts(".note.plain li").stream().limit(LISTED).toList();
            List<String> done = answer.texts(".notice li");
            Broken.unless(done.containsAll(shown), 7, "The preview showed %s, but what was done is %s", shown, done);
        } else if (preview.has("form[action^=/tasks/]") && answer.has("a[href^=/runs/one]")) {
            Page run = answer.follow("a[href^=/runs/one]");
            List<String> shown = documents(preview.table("to_issue"));
            List<String> done = documents(run.table("issued"));
            Broken.unless(done.equals(shown), 7, "The preview showed %s, but the run issued %s", shown, done);
        }
    }

    static void requireNotListedAsDone(Page preview, Books books) {
        if (preview.address().startsWith("/tasks/")) {
            Page runs = books.page("/runs");
            Broken.unless(!runs.has("[data-progress] .good"), 6, "A preview is listed as done: %s", runs.text());
        }
    }

    private static List<String> documents(Csv table) {
        return table.rows().stream()
                .map(row -> row.values().stream()
                        .skip(Math.max(0, row.size() - COLUMNS))
                        .toList()
                        .toString())
                .toList();
    }
}
