package pl.zdroj.reports.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.receivables.dunning.SubsidyClaim;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.reports.runfolder.RunListings;
import pl.zdroj.tariffs.model.Delivery;

/**
 * One export, for the given days. Rows are fetched as they are written.
 *
 * @param issuer the job's settings; none for those of the last run
 * @param byService whether sales and subsidies go by the days of service, and not by the days of issue
 */
public record Export(
        Sql sql,
        ExportType kind,
        DayRange days,
        @Nullable String account,
        Language language,
        @Nullable DocumentSettings issuer,
        boolean byService) {
    private static final DayRange EVER = new DayRange(Days.ALWAYS, Days.NEVER);

    public enum ExportType implements Keyword {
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
        ACTS,
        JOURNAL_SUMMARY,
        ACCRUAL,
        ACCRUAL_ENTRY,
        CASH,
        REFUNDS,
        DEBTORS,
        LIMITATION,
        RECONCILIATION,
        CANCELLED;

        /** Whether it shows the state on one day, rather than what happened over some. */
        public boolean isSnapshot() {
            return this == BALANCES || needsDay();
        }

        /** Whether it is as of today unless another day is given. */
        public boolean needsDay() {
            return EnumSet.of(AGING, ACCRUAL, ACCRUAL_ENTRY, DEBTORS, LIMITATION)
                    .contains(this);
        }

        /** Whether it can be limited to one account. */
        public boolean takesAccount() {
            return !EnumSet.of(JPK, SUSPENSE, ACTS, JOURNAL_SUMMARY, ACCRUAL_ENTRY, RECONCILIATION)
                    .contains(this);
        }

        public boolean takesDaysOfService() {
            return this == SALES || this == SUBSIDIES;
        }
    }

    /** What the job says about the form of exports. */
    public record Style(CsvStyle csv, Seller seller, Jpk.@Nullable Filer filer, Instant now) {}

    /** The same, changing nothing: the outbox lacks any documents that have yet to be put into its queues. */
    public void writeAsQueued(OutputStream out, String format, Style style) throws IOException {
        if (format.equals("xlsx")) {
            table().writeXlsx(out);
        } else {
            WholeFiles.writeText(out, writer -> writeTextAsQueued(writer, style));
        }
    }

    public void writeTextAsQueued(Writer out, Style style) throws IOException {
        if (kind == ExportType.JPK) {
            new Jpk(sql, days, style.seller(), style.filer()).write(out, style.now());
        } else {
            table().writeCsv(out, style.csv());
        }
    }

    /** What whoever takes the export must be told with it. */
    public List<Text> remarks() {
        return kind == ExportType.JPK
                ? new TaxMonths(sql).remarks(days)
                : kind == ExportType.ACCRUAL ? List.of(Text.of("accrual.entry_apart")) : List.of();
    }

    /** What the area's subsidies come to on the documents issued up to a day that no note has covered. */
    public static SubsidyClaim unclaimedSubsidies(Sql sql, String area, LocalDate through) {
        long after = SubsidyClaim.claimed(sql, area).get();
        Documents.Range range = new Documents.Range(
                after,
                Math.max(
                        after,
                        new Documents(sql)
                                .issuedIn(new DayRange(Days.ALWAYS, through))
                                .last()));
        return new SubsidyClaim(
                area,
                through,
                range,
                GroupSales.subsidised(
                                Registers.parts(
                                        sql,
                                        range,
                                        part -> part.bill()
                                                .account()
                                                .supply()
                                                .area()
                                                .equalsIgnoreCase(area)),
                                EVER)
                        .stream()
                        .filter(row -> row.m3().signum() != 0)
                        .toList());
    }

    public static List<Reconciliation.Comparison> reconcile(Sql sql, DayRange days) {
        TaxMonths returns = new TaxMonths(sql);
        return Reconciliation.of(sql, days, Pages.mapped(returns.of(days), StoredDocument::document), returns::taxDays);
    }

    public Listing table() {
        if (account == null) {
            return whole();
        } else if (!kind.takesAccount()) {
            throw Refusal.of("export.not_for_one", Text.of("export." + kind.code()));
        }
        new AccountStates(sql).require(account);
        Listing table = whole();
        return table.columns().contains("account") ? table.where("account", account::equals) : table;
    }

    private DocumentSettings settings() {
        return issuer != null
                ? issuer
                : new Documents(sql)
                        .issuer(new Runs(sql)
                                .last()
                                .orElseThrow(() -> Refusal.of("undo.nothing"))
                                .id());
    }

    private Iterable<Part> parts() {
        return Registers.parts(
                sql,
                new Documents(sql).issuedIn(byService ? EVER : days),
                part -> account == null || account.equals(part.account()));
    }

    private Listing whole() {
        ReceivablesExports receivables = new ReceivablesExports(sql, days, language);
        Registers registers = new Registers(sql, days);
        return switch (kind) {
            case DOCUMENTS -> registers.documents();
            case LINES -> registers.lines();
            case VAT, JPK -> registers.vat();
            case JOURNAL -> new LedgerExports(sql).journal(days);
            case BALANCES -> new LedgerExports(sql).balances(days.last());
            case AGING -> new LedgerExports(sql).aging(days.last());
            case STATEMENT ->
                new LedgerExports(sql)
                        .statement(
                                Optional.ofNullable(account)
                                        .orElseThrow(() -> Refusal.of("cli.missing_argument", "--account ID")),
                                days);
            case SALES -> GroupSales.byGroup(parts(), byService ? days : EVER);
            case SUBSIDIES -> GroupSales.subsidies(parts(), byService ? days : EVER);
            case SUSPENSE ->
                new RunListings(sql, language)
                        .suspense()
                        .where("date", date -> date instanceof LocalDate paid && days.contains(paid));
            case OUTBOX -> outbox();
            case ACTS -> acts();
            case CANCELLED -> CancelledInvoices.of(sql, days);
            case JOURNAL_SUMMARY -> new LedgerExports(sql).journalSummary(days);
            case ACCRUAL -> new Accrual(sql, days.last(), settings().chart()).byAccount();
            case ACCRUAL_ENTRY -> new Accrual(sql, days.last(), settings().chart()).entry();
            case CASH -> receivables.cash();
            case REFUNDS -> receivables.refunds();
            case DEBTORS -> receivables.debtors(settings().dunning());
            case LIMITATION -> receivables.limitation(settings().dunning());
            case RECONCILIATION -> receivables.reconciliation(reconcile(sql, days));
        };
    }

    private Listing outbox() {
        List<Iterable<OutboxEntry>> queues = Stream.of(Delivery.values())
                .flatMap(channel ->
                        Stream.of(OutboxEntry.State.values()).map(state -> new Outbox(sql).all(channel, state)))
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
                                new AuditLog(sql).all(),
                                act -> days.contains(act.hand().day())),
                        act -> Sql.values(
                                act.hand().when(),
                                act.hand().who(),
                                act.what(),
                                act.subject(),
                                act.hand().why())));
    }
}
