package pl.zdroj.app.wiring;

import static java.util.stream.Collectors.toMap;

import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.app.portal.PortalAccess;
import pl.zdroj.app.portal.SelfService;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.delivery.outbox.Sending;
import pl.zdroj.operations.backup.Maintenance;
import pl.zdroj.operations.movingin.MovingIn;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.CommandAttempt;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.change.OutputFolder;
import pl.zdroj.platform.change.ShortChanges;
import pl.zdroj.platform.change.StorageWatch;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.DatabaseLease;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.ReadingCutoff;
import pl.zdroj.receivables.cash.CashService;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.payments.PaymentService;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.register.edits.DataEntry;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.readings.ReaderRounds;
import pl.zdroj.register.readings.RouteReadings;
import pl.zdroj.register.store.AccountIndex;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.Items;
import pl.zdroj.register.store.Norms;
import pl.zdroj.reports.board.BoardFigures;
import pl.zdroj.reports.customer.AccountSearch;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.Customers;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.reports.customer.Privacy;
import pl.zdroj.reports.exports.Reports;
import pl.zdroj.runs.changes.CustomerChanges;
import pl.zdroj.runs.changes.HoldService;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.preview.Reviews;
import pl.zdroj.runs.uploads.Uploads;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.files.TariffService;

/** One utility, as a command or the console works on it. It hands out the use cases, grouped by who does them. */
public final class Office implements Closeable {
    public final DatabaseSession data;
    public final WriteLock turns;
    public final ShortChanges changes;
    public final Language language;
    public final Map<String, String> environment;
    public final Clock clock;
    public final AccountIndex index = new AccountIndex();

    /** Trial runs share a folder, so they go one at a time. */
    public final ReentrantLock trials = new ReentrantLock(true);

    /** As it was when the office opened. Its database and output folder stay the same while the office is open. */
    public final JobSettings job;

    private Office(
            JobSettings job,
            DatabaseSession data,
            Language language,
            Map<String, String> environment,
            Clock clock,
            @Nullable CommandAttempt attempt) {
        this.job = job;
        this.data = data;
        StorageWatch storage = new StorageWatch(job.home(environment), job.output());
        this.turns = new WriteLock(data, storage);
        this.changes = new ShortChanges(turns, storage, job.home(environment), job.output(), attempt);
        this.language = language;
        this.environment = environment;
        this.clock = clock;
    }

    /**
     * @param language of the files that runs write
     * @param whenOpened told once the data folder is this process's to write in
     */
    public static Office forCommand(
            JobSettings job,
            Language language,
            Map<String, String> environment,
            Clock clock,
            Runnable whenOpened,
            @Nullable CommandAttempt attempt) {
        return new Office(
                job,
                DatabaseSession.ofCommand(job.home(environment), whenOpened),
                language,
                environment,
                clock,
                attempt);
    }

    /** @throws Refusal if the data cannot be opened, which is better known now than found out by the schedule at night */
    public static Office forConsole(JobSettings job, Language language, Map<String, String> environment, Clock clock)
            throws IOException {
        Office office =
                new Office(job, DatabaseSession.ofConsole(job.home(environment)), language, environment, clock, null);
        try {
            office.data.openOrMake(job.output());
            job.users().keepCopy();
            return office;
        } catch (IOException | RuntimeException e) {
            office.close();
            throw e;
        }
    }

    /** Like a console, it lends the embedded database to commands. A database on a server it shares with a console. */
    public static Office forPortal(JobSettings job, Map<String, String> environment, Clock clock) throws IOException {
        DataLocation home = job.home(environment);
        DatabaseSession.requireExisting(home);
        if (home.server() == null && DatabaseLease.isServed(home.folder())) {
            throw Refusal.of("portal.beside_console");
        }
        return home.server() == null
                ? forConsole(job, Language.POLISH, environment, clock)
                : forCommand(job, Language.POLISH, environment, clock, () -> {}, null);
    }

    public BillingRuns runs() {
        return runs(language);
    }

    /** @param reports the language of the files that they write */
    public BillingRuns runs(Language reports) {
        return new BillingRuns(this, reports);
    }

    public Reviews reviews(Language reports) {
        return new Reviews(this, runs(reports));
    }

    public Uploads uploads() {
        return new Uploads(this);
    }

    public AccountSearch search() {
        return new AccountSearch(this);
    }

    public CustomerCards cards() {
        return new CustomerCards(this);
    }

    public HoldService holds() {
        return new HoldService(this);
    }

    public RowEdits rowEdits() {
        return new RowEdits(this);
    }

    public RouteReadings routeReadings() {
        return new RouteReadings(this);
    }

    public IssuedLists issued() {
        return new IssuedLists(this);
    }

    public DataEntry dataEntry() {
        return new DataEntry(this);
    }

    public CustomerChanges register() {
        return new CustomerChanges(this);
    }

    public MovingIn movingIn() {
        return new MovingIn(this);
    }

    public Privacy privacy() {
        return new Privacy(this);
    }

    public Customers customers() {
        return new Customers(this);
    }

    public PaymentService bookkeeping() {
        return new PaymentService(this);
    }

    public CashService cash() {
        return new CashService(this);
    }

    public RefundService refunds() {
        return new RefundService(this);
    }

    public DebtService debts() {
        return new DebtService(this);
    }

    public InboxService inbox() {
        return new InboxService(this);
    }

    public SelfService selfService() {
        return new SelfService(this);
    }

    public PortalAccess portalAccess() {
        return new PortalAccess(this);
    }

    public ReaderRounds rounds() {
        return new ReaderRounds(this);
    }

    public TariffService tariffWork() {
        return new TariffService(this);
    }

    public BoardFigures board() {
        return new BoardFigures(this);
    }

    public Sending sending() {
        return new Sending(this);
    }

    public OutboxService outbox() {
        return new OutboxService(this);
    }

    public Reports reports() {
        return new Reports(this);
    }

    public Maintenance maintenance() {
        return new Maintenance(this);
    }

    /** The job file as it is now. A console outlives edits to it. */
    public JobSettings settings() {
        if (!data.isConsoles()) {
            return job;
        }
        JobSettings now = JobSettings.read(job.file(), chosen -> {});
        if (!now.home(environment).equals(home()) || !now.output().equals(job.output())) {
            throw Refusal.of("console.job_moved");
        }
        return now;
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), Days.POLAND);
    }

    /** Today, unless a rehearsal has run ahead of it. */
    public LocalDate workingDate() throws IOException {
        return turns.read(this::workingDate);
    }

    public LocalDate workingDate(Sql sql) {
        return Days.later(today(), new Runs(sql).last().map(Run::date).orElse(null));
    }

    /** As their folders are now. */
    public TariffFolders tariffs() {
        return TariffFolders.read(settings().tariffs());
    }

    /** What a run today would bill by. */
    public Rules rules(Sql sql) {
        JobSettings now = settings();
        return new Rules(
                TariffFolders.read(now.tariffs()).tariffs(),
                Norms.inForce(sql),
                new ReadingCutoff(workingDate(sql), Long.MAX_VALUE),
                now.issuer()
                        .policy()
                        .with(Items.inForce(sql), now.issuer().seller().nip()));
    }

    public DataLocation home() {
        return job.home(environment);
    }

    public OutputFolder output(Sql sql) {
        return new OutputFolder(sql, job.output());
    }

    /** A short change to the books: in its turn, checked against the output folder, and saved in a recovery file. */
    public ChangeResult save(WriteLock.Query<ChangeResult> work) throws IOException {
        return changes.save(work);
    }

    /** The same, for one that has only a sentence to say. */
    public ChangeResult change(WriteLock.Query<Text> work) throws IOException {
        return save(sql -> new ChangeResult(work.on(sql), List.of()));
    }

    public <T> Rows<T> rows(WriteLock.Query<Iterable<T>> query) {
        return reader -> turns.read(sql -> {
            reader.read(query.on(sql));
            return reader;
        });
    }

    /** Each account's row of today. */
    public Map<String, Account> rowsToday(Sql sql, Collection<String> ids) {
        LocalDate today = workingDate(sql);
        return new InputRows(sql)
                .values(InputTable.ACCOUNTS, ids).entrySet().stream()
                        .collect(toMap(Map.Entry::getKey, rows -> new AccountRows(rows.getValue()).on(today)));
    }

    /** An account's id and name. */
    public Text named(Sql sql, String id) {
        return Text.plain(Optional.ofNullable(rowsToday(sql, List.of(id)).get(id))
                .map(row -> id + " " + row.buyer().address().name())
                .orElse(id));
    }

    @Override
    public void close() throws IOException {
        index.close();
        data.close();
    }
}
