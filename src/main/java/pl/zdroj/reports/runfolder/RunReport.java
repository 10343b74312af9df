package pl.zdroj.reports.runfolder;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Bundle;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.TerminalAdvice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.reports.runfolder.ReportPage.Cell;
import pl.zdroj.reports.runfolder.ReportPage.Row;
import pl.zdroj.reports.runfolder.ReportPage.Section;
import pl.zdroj.reports.runfolder.ReportPage.Tile;

/** A run's report.html. */
record RunReport(RunSummary summary, DocumentSettings settings, List<Listing> listings, Language language) {
    private static final int ROWS_SHOWN = 200;
    private static final BigDecimal FULL_WIDTH = BigDecimal.valueOf(100);

    String html() {
        Documents.Sums total = summary.total();
        List<Tile> tiles = List.of(
                tile("documents", total.documents(), false),
                tile("net", total.net(), false),
                tile("vat", total.vat(), false),
                tile("gross", total.gross(), false),
                tile("held", summary.heldAccounts(), summary.heldAccounts() > 0),
                tile("rejected", summary.rejectedRows(), summary.rejectedRows() > 0));
        List<Section> sections = new ArrayList<>(List.of(channels()));
        if (!summary.routes().isEmpty()) {
            sections.add(routes());
        }
        listings.stream().map(this::listed).forEach(sections::add);
        sections.addAll(List.of(largestChanges(), groups()));
        List<String> banners = new ArrayList<>();
        if (summary.isPreview() || settings.rehearsal()) {
            banners.add(say(summary.isPreview() ? "report.preview" : "report.rehearsal"));
        }
        return new ReportPage(
                        language,
                        say("report.title", summary.run().date()),
                        settings.seller().address().name(),
                        banners,
                        tiles,
                        sections)
                .html();
    }

    private Tile tile(String name, Object value, boolean alert) {
        return new Tile(say("column." + name), language.format(value), alert);
    }

    private Section channels() {
        Money most = summary.documents().byChannel().values().stream()
                .map(sum -> sum.gross().abs())
                .max(Comparator.naturalOrder())
                .orElse(Money.ZERO);
        List<Row> rows = new ArrayList<>();
        summary.documents()
                .byChannel()
                .forEach((channel, sum) -> rows.add(new Row(
                        cells(
                                Text.of("channel." + channel.code()),
                                BigDecimal.valueOf(sum.documents()),
                                sum.net(),
                                sum.vat(),
                                sum.gross()),
                        bar(sum.gross(), most))));
        return section("channels", List.of("channel", "documents", "net", "vat", "gross"), rows, List.of());
    }

    private Section routes() {
        List<Row> rows = summary.routes().stream()
                .map(route -> new Row(
                        cells(
                                route.route().isEmpty() ? Text.of("report.no_route") : route.route(),
                                BigDecimal.valueOf(route.accounts()),
                                BigDecimal.valueOf(route.billed()),
                                BigDecimal.valueOf(route.awaited()),
                                BigDecimal.valueOf(route.pastAim()),
                                BigDecimal.valueOf(route.held()),
                                requireNonNullElse(route.nextAim(), "")),
                        BigDecimal.valueOf(route.accounts() - route.awaited() - route.held())
                                .multiply(FULL_WIDTH)
                                .divide(BigDecimal.valueOf(route.accounts()), 1, RoundingMode.HALF_UP)
                                .max(BigDecimal.ZERO)))
                .toList();
        return section(
                "routes",
                List.of("route", "accounts", "billed_now", "awaited", "past_aim", "held", "next_aim"),
                rows,
                List.of(say("report.routes_bar")));
    }

    private Section groups() {
        Money most = summary.documents().byGroup().values().stream()
                .map(sum -> sum.net().abs())
                .max(Comparator.naturalOrder())
                .orElse(Money.ZERO);
        List<Row> rows = new ArrayList<>();
        summary.documents()
                .byGroup()
                .forEach((key, sum) -> rows.add(new Row(
                        cells(
                                key.tariff(),
                                Text.of("kind." + key.service().code()),
                                key.group(),
                                sum.volume(),
                                sum.forVolume(),
                                sum.fees(),
                                sum.net()),
                        bar(sum.net(), most))));
        return section(
                "groups",
                List.of("tariff", "service", "group", "volume", "for_volume", "fees", "net"),
                rows,
                List.of());
    }

    private Section largestChanges() {
        List<Row> rows = summary.documents().largestChanges().stream()
                .map(document -> new Row(
                        cells(
                                document.account(),
                                document.details().buyer().address().name(),
                                document.details().period(),
                                document.correctedNumber(),
                                requireNonNullElse(document.details().previousGross(), ""),
                                document.gross(),
                                RunSummary.change(document)),
                        null))
                .toList();
        return section(
                "largest",
                List.of("account", "name", "period", "corrects", "previous", "gross", "change"),
                rows,
                List.of());
    }

    private Section listed(Listing listing) {
        List<Row> rows = StreamSupport.stream(listing.rows().spliterator(), false)
                .limit(ROWS_SHOWN + 1)
                .map(row -> new Row(cells(row.stream().map(RunReport::named).toArray()), null))
                .toList();
        boolean cut = rows.size() > ROWS_SHOWN;
        return section(
                listing.name(),
                listing.columns(),
                cut ? rows.subList(0, ROWS_SHOWN) : rows,
                cut ? List.of(say("report.cut", ROWS_SHOWN, listing.name())) : List.of());
    }

    private static Object named(@Nullable Object value) {
        return value instanceof HoldReason reason ? Text.of("reason." + reason.code()) : requireNonNullElse(value, "");
    }

    private Section section(String name, List<String> columns, List<Row> rows, List<String> remarks) {
        return new Section(
                say("report." + name),
                null,
                columns.stream().map(column -> say("column." + column)).toList(),
                rows,
                rows.isEmpty() ? List.of(say("report.none")) : remarks);
    }

    private List<Cell> cells(Object... values) {
        return Stream.of(values)
                .map(value -> new Cell(
                        TerminalAdvice.without(language.format(value)),
                        value instanceof Money || value instanceof Volume || value instanceof BigDecimal))
                .toList();
    }

    private static BigDecimal bar(Money amount, Money most) {
        return most.signum() == 0
                ? BigDecimal.ZERO
                : amount.abs().zloty().multiply(FULL_WIDTH).divide(most.zloty(), 1, RoundingMode.HALF_UP);
    }

    private String say(String key, Object... arguments) {
        return Bundle.messages(language).format(key, arguments);
    }
}
