package pl.zdroj.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl.zdroj.tariff.Tariff;
import pl.zdroj.tariff.TariffExpiry;
import pl.zdroj.tariff.TariffReview;
import pl.zdroj.tariff.Tariffs;
import pl.zdroj.tariffs.TariffFolder;
import pl.zdroj.tariffs.TariffShelf;
import pl.zdroj.text.Text;
import pl.zdroj.values.DayRange;

@Command(name = "tariff", subcommands = TariffCommand.Check.class)
final class TariffCommand {
    @Command(name = "check")
    static final class Check implements Action {
        @Parameters(paramLabel = "FOLDER", descriptionKey = "tariff-folder")
        Path folder;

        @Option(names = "--strict")
        boolean strict;

        @Override
        public int perform(Terminal terminal) {
            TariffShelf shelf = TariffShelf.read(folder);
            long findings = 0;
            for (TariffFolder read : shelf.folders()) {
                Tariff tariff = read.tariff();
                terminal.say(
                        "review.title",
                        tariff.id(),
                        tariff.name(),
                        new DayRange(tariff.effectiveFrom(), tariff.lastDay()),
                        tariff.groups().size());
                List<Text> others = new ArrayList<>(read.warnings());
                others.addAll(new TariffShelf(List.of(read))
                        .beginningAfter(terminal.today().plusMonths(10)));
                others.addAll(TariffReview.findings(tariff));
                terminal.say("review.misprints", read.misprints().size());
                read.misprints().forEach(terminal::item);
                terminal.say("review.others", others.size());
                others.forEach(terminal::item);
                TariffExpiry.warning(new Tariffs(List.of(tariff)), tariff.area(), terminal.today())
                        .filter(warning -> TariffExpiry.warning(shelf.tariffs(), tariff.area(), terminal.today())
                                .equals(Optional.of(warning)))
                        .ifPresent(warning -> terminal.line(warning.in(terminal.language())));
                terminal.line("");
                findings += read.misprints().size() + others.size();
            }
            return strict && findings > 0 ? ExitStatus.NEEDS_ATTENTION : ExitStatus.FINISHED;
        }
    }
}
