package pl.zdroj.app.wiring;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Method;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import pl.zdroj.app.settings.CurrentJob;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.change.CommandAttempt;
import pl.zdroj.platform.change.DatabaseSession;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.DatabaseLease;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;

/**
 * Puts one utility's classes together, by hand. A module's wiring is made when it is first asked for, so a short command loads little.
 * Its fields are the stores, which are made once. Its public methods are the use cases that pages and commands may name.
 */
public final class Wiring implements Closeable {
    public final CurrentJob job;
    public final PlatformWiring platform;
    final DatabaseSession session;
    final Sql sql;
    final Clock clock;

    /** Of the files that runs write. */
    final Language language;

    private final Map<Class<?>, Object> made = new HashMap<>();

    private Wiring(
            CurrentJob job,
            DatabaseSession session,
            Sql sql,
            Language language,
            Clock clock,
            @Nullable CommandAttempt attempt) {
        this.job = job;
        this.session = session;
        this.sql = sql;
        this.language = language;
        this.clock = clock;
        this.platform = new PlatformWiring(this, attempt);
    }

    private Wiring(
            CurrentJob job, DatabaseSession session, Language language, Clock clock, @Nullable CommandAttempt attempt) {
        this(job, session, session.sql(), language, clock, attempt);
    }

    /** @param whenOpened told once the data folder is this process's to write in */
    public static Wiring forCommand(
            JobSettings job,
            Language language,
            Map<String, String> environment,
            Clock clock,
            Runnable whenOpened,
            @Nullable CommandAttempt attempt) {
        return new Wiring(
                new CurrentJob(job, environment, false),
                DatabaseSession.ofCommand(job.home(environment), whenOpened),
                language,
                clock,
                attempt);
    }

    /** @throws Refusal if the data cannot be opened, which is better known now than found out by the schedule at night */
    public static Wiring forConsole(JobSettings job, Language language, Map<String, String> environment, Clock clock)
            throws IOException {
        Wiring wiring = new Wiring(
                new CurrentJob(job, environment, true),
                DatabaseSession.ofConsole(job.home(environment)),
                language,
                clock,
                null);
        try {
            wiring.session.openOrMake(wiring.platform.outputFolder());
            job.users().keepCopy();
            return wiring;
        } catch (IOException | RuntimeException e) {
            wiring.close();
            throw e;
        }
    }

    /** Like a console, it lends the embedded database to commands. A database on a server it shares with a console. */
    public static Wiring forPortal(JobSettings job, Map<String, String> environment, Clock clock) throws IOException {
        DataLocation home = job.home(environment);
        DatabaseSession.requireExisting(home);
        if (home.server() == null && DatabaseLease.isServed(home.folder())) {
            throw Refusal.of("portal.beside_console");
        }
        return home.server() == null
                ? forConsole(job, Language.POLISH, environment, clock)
                : forCommand(job, Language.POLISH, environment, clock, () -> {}, null);
    }

    /** The same classes on a database that is open, such as a trial's copy. Whoever opened it closes it. */
    Wiring on(Database open) {
        return new Wiring(job, DatabaseSession.ofCopy(open), open.sql(), language, clock, null);
    }

    public TariffsWiring tariffs() {
        return once(TariffsWiring.class, TariffsWiring::new);
    }

    LedgerWiring ledger() {
        return once(LedgerWiring.class, LedgerWiring::new);
    }

    public RegisterWiring register() {
        return once(RegisterWiring.class, RegisterWiring::new);
    }

    public InvoicingWiring invoicing() {
        return once(InvoicingWiring.class, InvoicingWiring::new);
    }

    public ReceivablesWiring receivables() {
        return once(ReceivablesWiring.class, ReceivablesWiring::new);
    }

    public DeliveryWiring delivery() {
        return once(DeliveryWiring.class, DeliveryWiring::new);
    }

    public ReportsWiring reports() {
        return once(ReportsWiring.class, ReportsWiring::new);
    }

    public RunsWiring runs() {
        return once(RunsWiring.class, RunsWiring::new);
    }

    public OperationsWiring operations() {
        return once(OperationsWiring.class, OperationsWiring::new);
    }

    public AppWiring app() {
        return once(AppWiring.class, AppWiring::new);
    }

    private synchronized <T> T once(Class<T> module, Function<Wiring, T> making) {
        if (!made.containsKey(module)) {
            made.put(module, making.apply(this));
        }
        return module.cast(made.get(module));
    }

    private Map<String, Supplier<Object>> modules() {
        return Map.ofEntries(
                Map.entry("platform", () -> platform),
                Map.entry("tariffs", this::tariffs),
                Map.entry("register", this::register),
                Map.entry("invoicing", this::invoicing),
                Map.entry("receivables", this::receivables),
                Map.entry("delivery", this::delivery),
                Map.entry("reports", this::reports),
                Map.entry("runs", this::runs),
                Map.entry("operations", this::operations),
                Map.entry("app", this::app));
    }

    /** For the frame that performs a command. It is looked for in the wiring of its own module. */
    public Object useCase(Class<?> type) {
        Object module = requireNonNull(modules().get(type.getPackageName().split("\\.", -1)[2]))
                .get();
        return offers(module)
                .filter(method -> method.getReturnType() == type)
                .findFirst()
                .map(method -> make(module, method))
                .orElseThrow(() ->
                        new IllegalArgumentException("No public method of " + module.getClass() + " makes " + type));
    }

    /** All of them by name, for the console's pages. */
    public Map<String, Object> useCases() {
        Map<String, Object> all = new HashMap<>();
        modules().values().stream()
                .map(Supplier::get)
                .forEach(module -> offers(module)
                        .forEach(method -> all.put(method.getReturnType().getName(), make(module, method))));
        return all;
    }

    private static Stream<Method> offers(Object module) {
        return Stream.of(module.getClass().getMethods()).filter(method -> method.getDeclaringClass() != Object.class);
    }

    private static Object make(Object module, Method offer) {
        return requireNonNull(ReflectionUtils.invokeMethod(offer, module));
    }

    @Override
    public void close() throws IOException {
        if (made.containsKey(RegisterWiring.class)) {
            register().accountIndex.close();
        }
        session.close();
    }
}
