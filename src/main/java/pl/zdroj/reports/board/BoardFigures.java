package pl.zdroj.reports.board;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.register.history.RulesInForce;
import pl.zdroj.tariffs.files.TariffFolder;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.model.TariffDoubt;

/** Figures for the board and the regulator. They change nothing. */
public record BoardFigures(
        BilledAccounts billedAccounts,
        AccountBooks accountBooks,
        RulesInForce rulesInForce,
        Supplier<DocumentSettings> documentSettings,
        Supplier<TariffFolders> tariffFolders) {
    private static final int MOST_YEARS = 10;

    /** Where the figures go. */
    public record Target(Path page, Path workbook, Language language) {}

    public Figures report(BoardReport.Order order, Target target) throws IOException {
        requireWithinLimit(order.days());
        return write(new BoardReport(order).of(billedAccounts, accountBooks), target);
    }

    /** @param folder a draft tariff's, which need not be among the job's */
    public Figures tryDraftTariff(Path folder, DayRange days, Target target) throws IOException {
        requireWithinLimit(days);
        if (!TariffFolder.isOne(folder)) {
            throw Refusal.of("simulation.no_tariff", folder);
        }
        TariffFolder draft = TariffFolder.read(folder).after(tariffFolders.get().tariffs());

        Figures figures = new DraftTariffTrial(draft.tariff(), days).of(billedAccounts, rulesInForce.today());
        List<Text> banners = new ArrayList<>(ListUtils.union(figures.banners(), draft.warnings()));
        draft.carriedSubsidies().ifPresent(banners::add);
        draft.tariff().doubts().stream()
                .filter(doubt -> doubt.kind() != TariffDoubt.DoubtType.START)
                .forEach(doubt -> banners.add(doubt.question()));
        if (!draft.misprints().isEmpty()) {
            banners.add(Text.of("tariff.misprints", folder, draft.misprints().size()));
        }
        return write(new Figures(figures.title(), banners, figures.tiles(), figures.sheets()), target);
    }

    private static void requireWithinLimit(DayRange days) {
        if (!days.first().plusYears(MOST_YEARS).isAfter(days.last())) {
            throw Refusal.of("board.too_long", MOST_YEARS);
        }
    }

    private Figures write(Figures figures, Target target) throws IOException {
        WholeFiles.writeOne(target.workbook(), out -> figures.writeWorkbook(out, target.language()));
        WholeFiles.writeOne(target.page(), out -> figures.writePage(out, documentSettings.get(), target.language()));
        return figures;
    }
}
