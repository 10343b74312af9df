package pl.zdroj.reports.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.DeliverySettings;
import pl.zdroj.delivery.channels.Queueing;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseLease;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.reports.runfolder.Overview;
import pl.zdroj.reports.runfolder.StoppedTotal;

/** How the utility stands, and finance's exports. */
public record Reports(
        Sql sql,
        DatabaseSession session,
        WriteLock lock,
        WorkingDate workingDate,
        OutboxService outboxService,
        Function<Database, Reports> onCopy,
        Supplier<DocumentSettings> documentSettings,
        Supplier<DeliverySettings> deliverySettings,
        Supplier<Export.Style> exportStyle,
        Supplier<CsvStyle> csvStyle,
        DataLocation home,
        Language language) {

    /**
     * What the last run left for somebody to read.
     *
     * @param stoppedAt the total for which it was stopped, if it was
     */
    public record LastRun(Run run, long warnings, List<Text> firstWarnings, Optional<Money> stoppedAt) {}

    /**
     * @param account the only one to export
     * @param inWords whether headers and values are as people say them, and not the codes that programs rely on
     */
    public record ExportOrder(
            Export.ExportType kind,
            DayRange days,
            @Nullable String account,
            Language language,
            boolean inWords,
            boolean byService) {}

    @FunctionalInterface
    private interface Writing {
        void write(Export export, Export.Style style) throws IOException;
    }

    /** @param runs how many of the last runs to tell of */
    public Overview overview(int runs) throws IOException {
        outboxService.queueDocuments();
        boolean running = lock.isRunning();
        return Overview.of(
                sql,
                runs,
                running,
                workingDate.today(),
                deliverySettings.get().ksef().announced());
    }

    /** @param warnings how many of each kind to give */
    public Optional<LastRun> lastRun(int warnings) throws IOException {
        return new Runs(sql)
                .last()
                .map(run -> new LastRun(
                        run,
                        new Warnings(sql).count(run.id()),
                        new Warnings(sql).first(run.id(), warnings),
                        new StoppedTotal(sql).of(run.id())));
    }

    /** What people did by hand, the newest first. */
    public Rows<AuditLog.Act> acts() {
        return sql.rows(() ->
                Pages.rows(Long.MAX_VALUE, before -> new AuditLog(sql).before(before, Sql.PAGE), AuditLog.Act::id));
    }

    public long documentsIssued() throws IOException {
        return new Documents(sql).lastId();
    }

    public NavigableMap<YearMonth, Documents.Sums> monthlySales() throws IOException {
        return new Documents(sql).monthlySums();
    }

    /** Where the month's VAT return differs from its documents. */
    public List<Text> taxRemarks(YearMonth month) throws IOException {
        return new Export(
                        sql,
                        Export.ExportType.JPK,
                        new DayRange(month.atDay(1), month.atEndOfMonth()),
                        null,
                        language,
                        null,
                        false)
                .remarks();
    }

    public List<Reconciliation.Comparison> reconcile(DayRange days) throws IOException {
        return sql.fromSnapshot(() -> Export.reconcile(sql, days));
    }

    /** As CSV, or JPK's XML. Returns what whoever takes it must be told. */
    public List<Text> export(ExportOrder order, Writer out) throws IOException {
        return export(order, (export, style) -> {
            if (order.inWords() && order.kind() != Export.ExportType.JPK) {
                export.table().inWords(order.language()).writeCsv(out, style.csv());
            } else {
                export.writeTextAsQueued(out, style);
            }
        });
    }

    /** @param format xlsx, or any other for text */
    public List<Text> export(ExportOrder order, String format, OutputStream out) throws IOException {
        return export(order, (export, style) -> {
            if (order.inWords() && order.kind() != Export.ExportType.JPK) {
                write(export.table().inWords(order.language()), format, out);
            } else {
                export.writeAsQueued(out, format, style);
            }
        });
    }

    /**
     * @param day on which the route is to be walked; none to leave each reading's date to the reader
     * @param format pdf, xlsx or csv
     */
    public void routeSheet(String route, @Nullable LocalDate day, Language language, String format, OutputStream out)
            throws IOException {
        RouteSheet sheet = new RouteSheet(sql, route, day == null ? workingDate.get() : day, day != null);
        if (format.equals("pdf")) {
            out.write(sheet.pdf(documentSettings.get().seller().address().name()));
        } else {
            write(sheet.table(language), format, out);
        }
    }

    /**
     * One of the register's tables, or its changes.
     *
     * @param format xlsx or csv
     */
    public void register(Function<RegisterTables, Listing> table, String format, OutputStream out) throws IOException {
        sql.fromSnapshot(() -> {
            write(table.apply(new RegisterTables(sql)), format, out);
            return out;
        });
    }

    private void write(Listing table, String format, OutputStream out) throws IOException {
        if (format.equals("xlsx")) {
            table.writeXlsx(out);
        } else {
            WholeFiles.writeText(out, writer -> table.writeCsv(writer, csvStyle.get()));
        }
    }

    /** An export can take minutes. It reads the data as it stood when it began, and others go on working. */
    private List<Text> export(ExportOrder order, Writing writing) throws IOException {
        session.requireExisting();
        if (!session.isConsoles() && home.server() == null && DatabaseLease.isServed(home.folder())) {
            // Only one process can have the embedded database open, and the console needs it back.
            try (Database copy = Database.scratchCopyOf(home)) {
                if (order.kind() == Export.ExportType.OUTBOX) {
                    new Queueing(copy.sql()).catchUp();
                }
                return onCopy.apply(copy).write(order, writing);
            }
        }
        if (lock.isRunning() && new Runs(sql).unfinished().isPresent()) {
            throw Refusal.busy("console.busy");
        } else if (order.kind() == Export.ExportType.OUTBOX) {
            outboxService.queueDocuments();
        }
        return sql.fromSnapshot(() -> write(order, writing));
    }

    private List<Text> write(ExportOrder order, Writing writing) throws IOException {
        boolean ageToday = order.kind().needsDay() && order.days().last().equals(Days.NEVER);
        Export export = new Export(
                sql,
                order.kind(),
                ageToday ? new DayRange(Days.ALWAYS, workingDate.get()) : order.days(),
                order.account(),
                order.language(),
                documentSettings.get(),
                order.byService());
        writing.write(export, exportStyle.get());
        return ListUtils.union(
                export.remarks(),
                new Runs(sql)
                        .unfinished().map(run -> Text.of("run.unfinished", run.date())).stream()
                                .toList());
    }
}
