package pl.zdroj.tariffs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.ExitStatus;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.ReasonOption;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.tariffs.files.TariffFolder;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.files.TariffService;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;
import pl.zdroj.tariffs.model.TariffExpiry;
import pl.zdroj.tariffs.model.TariffReview;
import pl.zdroj.tariffs.model.Tariffs;

@Command(
        name = "tariff",
        subcommands = {TariffCommand.Check.class, TariffCommand.Accept.class})
public final class TariffCommand {
    @Command(name = "check")
    static final class Check implements Action {
        @Parameters(paramLabel = "FOLDER", descriptionKey = "tariff-folder")
        Path folder;

        @Option(names = "--strict")
        boolean strict;

        @Override
        public int perform(Terminal terminal) {
            TariffFolders folders = TariffFolders.readInPlace(folder);
            long findings = 0;
            for (TariffFolder read : folders.folders()) {
                Tariff tariff = read.tariff();
                terminal.say(
                        "review.title",
                        tariff.id(),
                        tariff.name(),
                        new DayRange(tariff.effectiveFrom(), tariff.lastDay()),
                        tariff.groups().size());
                List<Text> others = new ArrayList<>(read.warnings());
                others.addAll(new TariffFolders(List.of(read))
                        .beginningAfter(terminal.today().plusMonths(10)));
                others.addAll(TariffReview.findings(tariff));
                List<Text> doubts = tariff.doubts().stream()
                        .filter(doubt -> doubt.kind() != TariffDoubt.DoubtType.START)
                        .map(TariffDoubt::question)
                        .toList();
                if (!doubts.isEmpty()) {
                    terminal.say("review.doubts", doubts.size());
                    doubts.forEach(terminal::item);
                }
                terminal.say("review.misprints", read.misprints().size());
                read.misprints().forEach(terminal::item);
                terminal.say("review.others", others.size());
                others.forEach(terminal::item);
                read.carriedSubsidies().ifPresent(terminal::line);
                tariff.doubts().stream()
                        .filter(doubt -> doubt.kind() == TariffDoubt.DoubtType.START)
                        .forEach(doubt -> terminal.line(doubt.question()));
                TariffExpiry.warning(new Tariffs(List.of(tariff)), tariff.area(), terminal.today())
                        .filter(warning -> TariffExpiry.warning(folders.tariffs(), tariff.area(), terminal.today())
                                .equals(Optional.of(warning)))
                        .ifPresent(warning -> terminal.line(warning.in(terminal.language())));
                terminal.line("");
                findings += doubts.size() + read.misprints().size() + others.size();
            }
            return ExitStatus.attentionIf(strict && findings > 0);
        }
    }

    @Command(name = "accept")
    static final class Accept implements Action {
        @Wired
        TariffService tariffService;

        @Mixin
        JobFile job;

        @Option(names = "--tariff", paramLabel = "NAME", required = true)
        String tariff;

        @Option(names = "--start", paramLabel = "YYYY-MM-DD")
        @Nullable
        LocalDate start;

        @Mixin
        ReasonOption reason;

        @Override
        public int perform(Terminal terminal) throws IOException {
            terminal.show(
                    (start == null ? tariffService.acceptFigures(tariff) : tariffService.confirmStart(tariff, start))
                            .carryOut(reason.of(terminal)));
            return ExitStatus.FINISHED;
        }
    }
}
