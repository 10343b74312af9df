package pl.zdroj.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Delivery;
import pl.zdroj.delivery.Queueing;
import pl.zdroj.invoicing.Seller;
import pl.zdroj.ledger.Listing;
import pl.zdroj.ledger.RunListings;
import pl.zdroj.outbox.Item;
import pl.zdroj.outbox.Outbox;
import pl.zdroj.store.Acts;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Sql;
import pl.zdroj.store.WholeFiles;
import pl.zdroj.table.CsvStyle;
import pl.zdroj.text.Language;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Keyword;

/** One export, for the given days. Rows are fetched as they are written. */
public record Export(
        Sql sql, Kind kind, DayRange days, @Nullable String account, Language language) {
    public enum Kind implements Keyword {
        DOCUMENTS,
        LINES,
        JOURNAL,
        VAT,
        BALANCES,
        AGING,
        STATEMENT,
        SALES,
        SUBSIDIES,
        JPK,
        SUSPENSE,
        OUTBOX,
        ACTS;

        /** Whether it shows the state on one day, rather than what happened over some. */
        public boolean isSnapshot() {
            return this == BALANCES || this == AGING;
        }
    }

    /** What the job says about the form of exports. */
    public record Style(CsvStyle csv, Seller seller, Jpk.@Nullable Filer filer, Instant now) {}

    /** @param format xlsx, or any other for text */
    public void write(OutputStream out, String format, Style style) throws IOException {
        queueFirst();
        writeAsQueued(out, format, style);
    }

    /** The same, changing nothing: the outbox lacks any documents that have yet to be put into its queues. */
    public void writeAsQueued(OutputStream out, String format, Style style) throws IOException {
        if (format.equals("xlsx")) {
            table().writeXlsx(out);
        } else {
            WholeFiles.writeText(out, writer -> writeTextAsQueued(writer, style));
        }
    }

    /** CSV, or for JPK its XML. */
    public void writeText(Writer out, Style style) throws IOException {
        queueFirst();
        writeTextAsQueued(out, style);
    }

    private void queueFirst() {
        if (kind == Kind.OUTBOX) {
            new Queueing(sql).catchUp();
        }
    }

    public void writeTextAsQueued(Writer out, Style style) throws IOException {
        if (kind == Kind.JPK) {
            new Jpk(sql, days, style.seller(), style.filer()).write(out, style.now());
        } else {
            table().writeCsv(out, style.csv());
        }
    }

    /** What whoever takes the export must be told with it. */
    public List<Text> remarks() {
        return kind == Kind.JPK ? new TaxMonths(sql).remarks(days) : List.of();
    }

    public Listing table() {
        Registers registers = new Registers(sql, days);
        return switch (kind) {
            case DOCUMENTS -> registers.documents();
            case LINES -> registers.lines();
            case VAT, JPK -> registers.vat();
            case JOURNAL -> new Balances(sql).journal(days);
            case BALANCES -> new Balances(sql).balances(days.last());
            case AGING -> new Balances(sql).aging(days.last());
            case STATEMENT ->
                new Balances(sql)
                        .statement(
                                Optional.ofNullable(account)
                                        .orElseThrow(() -> Refusal.of("cli.missing_argument", "--account ID")),
                                days);
            case SALES -> Sales.byGroup(registers.issued());
            case SUBSIDIES -> Sales.subsidies(registers.issued());
            case SUSPENSE -> new RunListings(sql, language).suspense();
            case OUTBOX -> outbox();
            case ACTS -> acts();
        };
    }

    private Listing outbox() {
        List<Iterable<Item>> queues = Stream.of(Delivery.values())
                .flatMap(channel -> Stream.of(Item.State.values()).map(state -> new Outbox(sql).all(channel, state)))
                .toList();
        return new Listing(
                "outbox",
                List.of("number", "account", "issued", "channel", "state", "since", "late", "batch", "message"),
                Pages.mapped(
                        IterableUtils.filteredIterable(Pages.flat(queues), item -> days.contains(item.issued())),
                        item -> Sql.values(
                                item.number(),
                                item.account(),
                                item.issued(),
                                item.channel(),
                                item.state(),
                                item.since(),
                                item.late() ? "yes" : "",
                                item.batch(),
                                item.message().in(language))));
    }

    private Listing acts() {
        return new Listing(
                "acts",
                List.of("when", "who", "what", "subject", "why"),
                Pages.mapped(
                        IterableUtils.filteredIterable(
                                new Acts(sql).all(),
                                act -> days.contains(act.hand().day())),
                        act -> Sql.values(
                                act.hand().when(),
                                act.hand().who(),
                                act.what(),
                                act.subject(),
                                act.hand().why())));
    }
}
