package pl.zdroj.app.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.DeliverySettings;
import pl.zdroj.delivery.channels.SendSettings;
import pl.zdroj.invoicing.documents.BillingPolicy;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.WaterFacts;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.files.JobPaths;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.web.UsersFile;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.register.bank.AccountHolder;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.imports.MappingFile;
import pl.zdroj.reports.exports.Jpk;
import pl.zdroj.runs.jobs.RunSettings;
import pl.zdroj.runs.workers.WorkerSettings;
import pl.zdroj.tariffs.files.PrintedText;

/**
 * What a job file says, with its defaults.
 *
 * @param language none to follow the user's locale
 * @param portal none while it is off
 */
public record JobSettings(
        Path file,
        DocumentSettings documents,
        Path input,
        Path tariffs,
        Path output,
        Path data,
        @Nullable Language language,
        CsvStyle csv,
        int threads,
        DeliverySettings delivery,
        Jpk.@Nullable Filer filer,
        DataLocation.@Nullable Server database,
        @Nullable WorkerSettings workers,
        ConsoleSettings console,
        int retentionYears,
        @Nullable PortalSettings portal,
        @Nullable Path logo) {
    private static final List<String> KEYS = List.of(
            "seller",
            "input",
            "tariffs",
            "output",
            "data",
            "rehearsal",
            "language",
            "csv",
            "payment_days",
            "numbering",
            "note",
            "threads",
            "paper",
            "email",
            "ksef",
            "account_prefix",
            "chart",
            "dunning",
            "letters",
            "jpk",
            "database",
            "workers",
            "console",
            "schedule",
            "billing",
            "one_offs",
            "go_live",
            "retention_years",
            "water",
            "portal");
    private static final int DEFAULT_PAYMENT_DAYS = 21;
    private static final int MOST_THREADS = 64;
    private static final int MOST_THREADS_UNASKED = 8;

    /** Claims lapse after six years, and tax records are kept for five after the year of the tax. */
    private static final int USUAL_RETENTION_YEARS = 6;

    /** @param chosen told the job's language as soon as it is known, so that the job's own mistakes come in it */
    public static JobSettings read(Path file, Consumer<Language> chosen) {
        if (!Files.isRegularFile(file)) {
            throw Refusal.of("job.missing", file);
        }
        Yaml job = Yaml.read(file, file.toString());
        Language language = job.get("language").optional(tag -> Language.ofLocale(tag.oneOf(List.of("pl", "en"))));
        Optional.ofNullable(language).ifPresent(chosen);
        job.allowing(KEYS.toArray(String[]::new));
        if (job.get("workers").isPresent() && !job.get("database").isPresent()) {
            throw job.get("workers").bad("workers.need_database");
        }
        JobPaths paths = new JobPaths(file);
        return new JobSettings(
                file,
                documents(job, paths),
                paths.of(job.get("input"), "input"),
                paths.of(job.get("tariffs"), "tariffs"),
                paths.of(job.get("output"), "output"),
                paths.of(job.get("data"), "data"),
                language,
                job.get("csv").orElse(style -> style.keyword(CsvStyle.class), CsvStyle.STANDARD),
                job.get("threads")
                        .orElse(
                                count -> count.whole(1, MOST_THREADS),
                                Math.min(
                                        MOST_THREADS_UNASKED,
                                        Runtime.getRuntime().availableProcessors())),
                ChannelSettings.read(job, paths),
                job.get("jpk").optional(jpk -> MoneySettings.filer(jpk, ChannelSettings.announcements(job))),
                job.get("database").optional(server -> ServerSettings.database(server, paths)),
                job.get("workers").optional(broker -> ServerSettings.workers(broker, paths)),
                ConsoleSettings.read(job, paths),
                job.get("retention_years").orElse(years -> years.whole(1, 100), USUAL_RETENTION_YEARS),
                job.get("portal").optional(PortalSettings::read),
                job.get("seller").get("logo").optional(paths::of));
    }

    private static DocumentSettings documents(Yaml job, JobPaths paths) {
        return new DocumentSettings(
                SellerSettings.read(job.get("seller"), paths),
                NumberingSettings.read(job.get("numbering")),
                job.get("payment_days").orElse(days -> days.whole(0, 365), DEFAULT_PAYMENT_DAYS),
                job.get("note").optional(PrintedText::of),
                job.get("rehearsal").orElse(Yaml::yes, false),
                job.get("account_prefix").optional(MoneySettings::accountPrefix),
                MoneySettings.chart(job.get("chart")),
                MoneySettings.dunning(job.get("dunning"), job.get("letters")),
                new BillingPolicy(
                        job.get("billing").orElse(mode -> mode.keyword(BillingMode.class), BillingMode.CALENDAR),
                        job.get("one_offs")
                                .orElse(
                                        when -> when.oneOf(List.of("period", "monthly"))
                                                .equals("monthly"),
                                        false),
                        job.get("go_live").optional(Yaml::date)),
                water(job.get("water").allowing("household_m3", "quality")));
    }

    private static WaterFacts water(Yaml water) {
        return new WaterFacts(
                water.get("household_m3").orElse(m3 -> m3.whole(1, 1000), WaterFacts.USUAL_HOUSEHOLD_M3),
                water.get("quality").optional(PrintedText::of));
    }

    public RunSettings forRuns() {
        return new RunSettings(
                documents,
                this::inputSource,
                tariffs,
                output,
                data,
                List.of(file, MappingFile.of(file).path(), input, tariffs),
                csv,
                threads,
                workers);
    }

    static int port(Yaml port) {
        return port.whole(1, 65_535);
    }

    public SendSettings sendSettings(Map<String, String> environment, Clock clock) {
        return new SendSettings(
                delivery, documents.rehearsal(), documents.seller().nip(), output, csv, environment, clock);
    }

    public InputSource inputSource() {
        AccountHolder holder = new AccountHolder(
                documents.seller().address().name(),
                documents.seller().bankAccount().digits(),
                documents.accountPrefix());
        return new InputSource(input, MappingFile.of(file).read(), holder);
    }

    public DataLocation home(Map<String, String> environment) {
        return new DataLocation(data, database, environment);
    }

    public UsersFile users() {
        return new UsersFile(data, output);
    }
}
