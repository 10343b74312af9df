package pl.zdroj.app.console;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.web.Chart;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.imports.FileColumns;
import pl.zdroj.register.imports.ImportedFiles;
import pl.zdroj.reports.exports.Reports;
import pl.zdroj.reports.runfolder.Overview;

/** The pages about runs, files, the outbox and the books. */
public final class WorkScreens {
    private WorkScreens() {}

    public record Bar(Text label, long done, long total) {}

    /**
     * Work in the background, as it stands.
     *
     * @param heading what it is, and whether it is under way, done, only previewed or stopped
     * @param tone of its notes
     */
    public record Work(
            String id,
            Text heading,
            Tone tone,
            boolean running,
            List<Bar> bars,
            List<Text> notes,
            Optional<Text> failure,
            List<Link> links)
            implements Screen {}

    /** @param unfinished the run that is, if none is under way */
    public record Runs(
            LocalDate today,
            List<Work> work,
            boolean running,
            Optional<Overview.RunState> unfinished,
            List<Text> warnings,
            Optional<Reports.LastRun> last,
            Table history)
            implements Screen {}

    public record RunResult(Overview.RunState state, List<Fact> tiles, List<Link> links, List<Table> tables)
            implements Screen {}

    /** @param button none if there is nothing to carry out */
    public record Preview(
            String id,
            Text title,
            List<Fact> tiles,
            List<Text> notes,
            Optional<Money> wildTotal,
            Optional<Text> button,
            List<Link> links,
            List<Table> tables)
            implements Screen {}

    public record Files(List<Link> tabs, Optional<ImportedFiles> last, long largestBytes, Table rejected)
            implements Screen {}

    public record Columns(
            String id,
            String file,
            FileColumns columns,
            Mapping mapping,
            List<Field.Option> options,
            List<Field> defaults)
            implements Screen {

        public List<Field.Option> meanings(FileColumns.Value value) {
            return Field.Option.orNone(
                    Text.of("console.as_it_is"),
                    FileColumns.CHOICES.getOrDefault(value.column(), List.of()).stream()
                            .map(word -> new Field.Option(word, Words.choice(value.column(), word)))
                            .toList());
        }

        public String meaningOf(FileColumns.Value value) {
            return mapping.values()
                    .getOrDefault(value.column(), Map.of())
                    .getOrDefault(Mapping.fold(value.text()), value.guess().orElse(""));
        }
    }

    public record Outbox(Optional<Text> deadline, List<Link> lists, List<Table> tables) implements Screen {}

    public record Payment(Payments.Booked booked, List<Fact> facts, List<Panel> panels, List<Table> tables)
            implements Screen {}

    public record Finance(
            List<Link> tabs,
            LocalDate today,
            YearMonth month,
            Optional<LocalDate> closedThrough,
            List<Text> remarks,
            List<Field.Option> exports,
            Chart sales,
            Table months)
            implements Screen {

        /** The months that are over and still open, the latest first. */
        public List<String> closable() {
            return Stream.iterate(YearMonth.from(today).minusMonths(1), earlier -> earlier.minusMonths(1))
                    .limit(24)
                    .filter(open -> closedThrough
                            .filter(closed -> !open.atEndOfMonth().isAfter(closed))
                            .isEmpty())
                    .map(YearMonth::toString)
                    .toList();
        }
    }
}
