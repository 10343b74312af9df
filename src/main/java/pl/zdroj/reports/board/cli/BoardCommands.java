package pl.zdroj.reports.board.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.OptionValues;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.reports.board.BoardFigures;
import pl.zdroj.reports.board.BoardReport;
import pl.zdroj.reports.board.Figures;

/** The commands that write a page of figures and its workbook. */
public final class BoardCommands {
    private BoardCommands() {}

    static final class Common {
        @Wired
        BoardFigures boardFigures;

        @Mixin
        JobFile job;

        @Option(names = "--from", paramLabel = "YYYY-MM-DD", required = true, descriptionKey = "figures-from")
        LocalDate from;

        @Option(names = "--to", paramLabel = "YYYY-MM-DD", required = true, descriptionKey = "figures-to")
        LocalDate to;

        @Option(names = "--out", paramLabel = "FILE", descriptionKey = "figures-out")
        @Nullable
        Path out;

        interface Work {
            Figures of(BoardFigures board, DayRange days, BoardFigures.Target target) throws IOException;
        }

        int write(Terminal terminal, String name, Work work) throws IOException {
            DayRange days = DayRange.ifAny(from, to).orElseThrow(() -> Refusal.of("board.backwards", from, to));
            Path named = requireNonNullElse(out, job.file.resolveSibling(name + "_" + from + "_" + to + ".html"));
            OptionValues.formatOf(named, List.of("html", "xlsx"));
            String stem = FilenameUtils.getBaseName(FileNames.name(named));
            BoardFigures.Target target = new BoardFigures.Target(
                    named.resolveSibling(stem + ".html"), named.resolveSibling(stem + ".xlsx"), terminal.language());
            Figures figures = work.of(boardFigures, days, target);
            terminal.line(figures.title());
            terminal.table(figures.tiles().stream()
                    .map(tile ->
                            List.of(tile.label(), tile.value() instanceof Volume volume ? volume.m3() : tile.value()))
                    .toList());
            figures.banners().forEach(terminal::line);
            terminal.say("board.written", target.page(), target.workbook());
            return ExitStatus.FINISHED;
        }
    }

    @Command(name = "report")
    public static final class Report implements Action {
        @Mixin
        Common common;

        @Option(names = "--produced", paramLabel = "M3")
        @Nullable
        String produced;

        @Option(names = "--households", paramLabel = "CLASS", split = ",")
        List<String> households = new ArrayList<>();

        @Option(names = "--production", paramLabel = "CLASS", split = ",")
        List<String> production = new ArrayList<>();

        @Override
        public int perform(Terminal terminal) throws IOException {
            Volume pumped = produced == null
                    ? null
                    : Numbers.parse(produced)
                            .filter(m3 -> m3.signum() > 0)
                            .map(m3 -> Volume.rounded(Ratio.of(m3)))
                            .orElseThrow(() -> Refusal.of("place.file", "--produced", Text.of("board.bad_produced")));
            return common.write(
                    terminal,
                    "report",
                    (board, days, target) -> board.report(
                            new BoardReport.Order(
                                    days, pumped, ListUtils.union(List.of(Supply.HOUSEHOLD), households), production),
                            target));
        }
    }

    @Command(name = "simulate")
    public static final class Simulate implements Action {
        @Mixin
        Common common;

        @Option(names = "--tariff", paramLabel = "FOLDER", required = true)
        Path tariff;

        @Override
        public int perform(Terminal terminal) throws IOException {
            return common.write(
                    terminal, "simulation", (board, days, target) -> board.tryDraftTariff(tariff, days, target));
        }
    }
}
