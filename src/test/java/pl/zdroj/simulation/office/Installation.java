package pl.zdroj.simulation.office;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.io.StringWriter;
import java.net.http.HttpClient;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.function.Failable;
import org.slf4j.LoggerFactory;
import pl.zdroj.app.cli.Zdroj;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.SmallDisk;
import pl.zdroj.testing.Utility;

/** Zdrój on a computer whose clock the story moves: its folder, its commands, and its console and portal. */
public final class Installation implements AutoCloseable {
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/?");

    public final Computer computer;
    public final Utility utility;
    public final MailServer mail;
    public final KsefStandIn ksef;

    private final SetClock clock = new SetClock(Instant.EPOCH);
    private final ListAppender<ILoggingEvent> log = new ListAppender<>();
    private Thread server;
    private List<String> addresses = List.of();
    private long changes;
    private PostgresSchema database;
    private boolean fullSinceStart;
    private boolean fullSinceAsked;

    public Installation(Utility utility, Computer computer) throws IOException, GeneralSecurityException {
        this.computer = computer;
        this.utility = utility;
        mail = new MailServer("none");
        mail.setUp(utility);
        ksef = new KsefStandIn();
        ksef.setUp(utility);
        utility.append("job.yaml", "portal: {url: 'http://ebok.example.com', port: 0}");
        log.start();
        if (computer.onServer()) {
            useEmptyServer();
        }
    }

    public Instant now() {
        return clock.now;
    }

    /** The next quarter of an hour, or that day's morning. */
    public void moveTo(LocalDate day) {
        Instant morning = day.atTime(6, 0).toInstant(ZoneOffset.UTC);
        clock.now = ObjectUtils.max(morning, clock.now.plus(Duration.ofMinutes(15)));
        utility.at(clock.now.toString());
        ksef.registry.dayInNumbers = day.format(DateTimeFormatter.BASIC_ISO_DATE);
        noteChange();
    }

    /** Counts whatever may have changed what the exports say. */
    long changes() {
        return changes;
    }

    public void noteChange() {
        changes++;
    }

    /** A command, of one word or two, on this job. */
    public Result command(String name, Object... options) {
        noteChange();
        Result result =
                utility.command(name, Stream.of(options).map(Object::toString).toArray(String[]::new));
        listen();
        return result;
    }

    /** The same in a process that is killed at that {@link DyingCommand moment}. Returns its answer if it has lived to give one. */
    public Optional<Result> dying(int moment, String name, Object... options) {
        noteChange();
        return DyingCommand.give(
                utility,
                now(),
                moment,
                Stream.of(name.split(" "), new Object[] {utility.job()}, options)
                        .flatMap(Stream::of)
                        .map(Object::toString)
                        .toList());
    }

    /** Meanwhile no file can grow to so many bytes more than the embedded database's log has now. */
    <T> T fillingAfter(long bytes, Supplier<T> work) {
        fullSinceStart = true;
        fullSinceAsked = true;
        return SmallDisk.failingBeyond(
                utility.folder.resolve("data/db/zdroj.log").toFile().length() + bytes, work);
    }

    /** Whether the disk has been full since this was last asked. */
    public boolean takeFullDisk() {
        boolean was = fullSinceAsked;
        fullSinceAsked = false;
        return was;
    }

    /** The console tells of a failed write until it has saved something again. */
    public boolean mayRememberFullDisk() {
        return fullSinceStart;
    }

    void noteSaved() {
        fullSinceStart = false;
    }

    public boolean isOnServer() {
        return database != null;
    }

    /** Names a new PostgreSQL database in the job. Any other is gone. */
    public void useEmptyServer() {
        useEmbedded();
        database = Failable.get(PostgresSchema::new);
        utility.append("job.yaml", database.setting());
    }

    public void useEmbedded() {
        if (isOnServer()) {
            utility.replace("job.yaml", database.setting(), "");
            Failable.run(database::close);
            database = null;
        }
    }

    public void loseDatabase() {
        if (isOnServer()) {
            useEmptyServer();
        } else {
            utility.delete("data/db");
        }
    }

    /** Starts the console and the portal. */
    public void start() {
        StringWriter said = new StringWriter();
        Terminal terminal = new Terminal(said, said, false, utility.environment, clock);
        server = new Thread(() -> Zdroj.execute(terminal, "serve", utility.job(), "--port", "0", "--with-portal"));
        server.start();
        Processes.await(() -> {
            addresses = ADDRESS.matcher(said.toString())
                    .results()
                    .map(MatchResult::group)
                    .toList();
            return (addresses.size() == 2 && said.toString().endsWith("\n")) || !server.isAlive();
        });
        Broken.unless(server.isAlive(), 0, "The console does not start: %s", said);
        noteChange();
        listen();
    }

    public void stop() {
        if (server != null) {
            server.interrupt();
            Processes.await(() -> !server.isAlive());
        }
    }

    public Browser atConsole() {
        return new Browser(this, () -> addresses.get(1));
    }

    public Browser atPortal() {
        return new Browser(this, () -> addresses.get(0));
    }

    /** A command in this process closes the log that the console shares with it. */
    private void listen() {
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.WARN);
        root.addAppender(log);
        log.start();
    }

    /** The last failure that the console has logged, for a report. */
    public Optional<Throwable> lastFailure() {
        return List.copyOf(log.list).stream()
                .map(ILoggingEvent::getThrowableProxy)
                .filter(ThrowableProxy.class::isInstance)
                .map(proxy -> ((ThrowableProxy) proxy).getThrowable())
                .reduce((earlier, later) -> later);
    }

    @Override
    public void close() throws IOException {
        stop();
        log.stop();
        useEmbedded();
        ksef.close();
        mail.close();
    }
}
