package pl.zdroj.usecases.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl.zdroj.delivery.internal.OutputFolder;
import pl.zdroj.intake.Norms;
import pl.zdroj.intake.internal.Items;
import pl.zdroj.metering.Sight;
import pl.zdroj.rating.Rules;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.DataHome;
import pl.zdroj.store.Database;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.table.FileNames;
import pl.zdroj.tariffs.TariffShelf;
import pl.zdroj.text.Language;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.values.Days;

/** One utility, as a command or the console works on it. It hands out the use cases, grouped by who does them. */
public final class Office implements Closeable {
    final OpenData data;
    final Turns turns;
    final Language language;
    final Map<String, String> environment;
    final Clock clock;

    /** As it was when the office opened. Where things are cannot change under it. */
    final JobSettings job;

    private Office(JobSettings job, OpenData data, Language language, Map<String, String> environment, Clock clock) {
        this.job = job;
        this.data = data;
        this.turns = new Turns(data);
        this.language = language;
        this.environment = environment;
        this.clock = clock;
    }

    /**
     * @param language of the files that runs write
     * @param whenOpened told once the data folder is this process's to write in
     */
    public static Office forCommand(
            JobSettings job, Language language, Map<String, String> environment, Clock clock, Runnable whenOpened) {
        return new Office(job, OpenData.ofCommand(job.home(environment), whenOpened), language, environment, clock);
    }

    /** @throws Refusal if the data cannot be opened, which is better known now than found out by the schedule at night */
    public static Office forConsole(JobSettings job, Language language, Map<String, String> environment, Clock clock)
            throws IOException {
        Office office = new Office(job, OpenData.ofConsole(job.home(environment)), language, environment, clock);
        try {
            office.makeDataIfNone();
            return office;
        } catch (IOException | RuntimeException e) {
            office.close();
            throw e;
        }
    }

    public BillingRuns runs() {
        return new BillingRuns(this);
    }

    public DataEntry dataEntry() {
        return new DataEntry(this);
    }

    public Register register() {
        return new Register(this);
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

    public Bookkeeping bookkeeping() {
        return new Bookkeeping(this);
    }

    public Sending sending() {
        return new Sending(this);
    }

    public OutboxWork outbox() {
        return new OutboxWork(this);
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

    LocalDate workingDate(Sql sql) {
        return Days.later(today(), new Runs(sql).last().map(Run::date).orElse(null));
    }

    /** What a run today would bill by. */
    Rules rules(Sql sql) {
        JobSettings now = settings();
        return new Rules(
                TariffShelf.read(now.tariffs()).tariffs(),
                Norms.inForce(sql),
                new Sight(workingDate(sql), Long.MAX_VALUE),
                now.issuer()
                        .billingPolicy()
                        .with(Items.inForce(sql), now.issuer().seller().nip()));
    }

    DataHome home() {
        return job.home(environment);
    }

    OutputFolder output(Sql sql) {
        return new OutputFolder(sql, job.output());
    }

    /** @throws Refusal if there is no database, but the output folder shows that there was one */
    void makeDataIfNone() throws IOException {
        if (!data.exists()
                && Files.isDirectory(job.output())
                && !FileNames.list(job.output()).isEmpty()) {
            try (Database empty = Database.scratch()) {
                output(empty.sql()).requireKnown();
            }
        }
        data.open();
    }

    /** A short change to the books: in its turn, checked against the output folder, and saved in a recovery file. */
    Done change(Turns.Query<Text> work) throws IOException {
        return turns.change(database -> {
            List<Text> said = new ArrayList<>();
            output(database.sql()).change(() -> said.add(work.on(database.sql())), said::add);
            return new Done(said.get(0), said.subList(1, said.size()));
        });
    }

    @Override
    public void close() throws IOException {
        data.close();
    }
}
