package pl.zdroj.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import pl.zdroj.app.cli.Zdroj;
import pl.zdroj.platform.cli.Terminal;

/** A working folder, with the real commands run on it in this process. */
public final class Utility {
    public static final String JOB = """
            seller:
              name: Wodociągi Przykładowe sp. z o.o.
              nip: "1111111111"
              street: ul. Źródlana 1
              postcode: 00-950
              city: Przykładowo
              bank_account: "61109010140000071219812874"
            """;
    public static final String ACCOUNTS =
            "account,name,street,postcode,city,area,class,services,cycle,delivery,start,end,nip,email,building,valid_from";
    public static final String METERS = "meter,account,role,installed,removed";
    public static final String READINGS = "meter,date,value,status,quantity";

    public final Path folder;
    public final Map<String, String> environment = new HashMap<>(Map.of("LANG", "en_GB.UTF-8"));
    private Instant now = Instant.parse("2030-01-01T12:00:00Z");

    public Utility(Path folder) {
        this.folder = folder;
    }

    /**
     * An invented tariff: water at 5.00 and sewage at 10.00 a m³, fees of 10.00 and 20.00, VAT 8%. Account 001 has meter
     * M1, which shows 20 m³ for January and February 2026.
     */
    public static Utility small(Path folder) {
        return new Utility(folder)
                .write("job.yaml", JOB)
                .write(
                        "tariffs/t/tariff.yaml",
                        "area: town",
                        "name: Taryfa",
                        "effective_from: 2025-01-01",
                        "months: 120",
                        "vat: 8")
                .write("tariffs/t/groups.csv", "group,service", "W,water", "S,sewage")
                .write(
                        "tariffs/t/prices.csv",
                        "group,service,from_month,price,fee",
                        "W,water,1,5.00,10.00",
                        "S,sewage,1,10.00,20.00")
                .write("input/accounts.csv", ACCOUNTS, account("001"))
                .write("input/meters.csv", METERS, "M1,001,main,2025-01-01")
                .write("input/readings.csv", READINGS, "M1,2025-12-31,100", "M1,2026-02-28,120");
    }

    /** An invented utility that is due on 2026-11-16, with payments enough for three chunks. */
    public static Utility generated(Path folder, int accounts) {
        Utility utility = new Utility(folder);
        utility.zdroj("generate", folder.toString(), "--accounts", Integer.toString(accounts))
                .succeeded();
        Stream<String> payments =
                IntStream.rangeClosed(1, 1100).mapToObj(n -> "P%d,2026-11-02,%07d,%d.50".formatted(n, n % 650, n % 90));
        return utility.withPayersAndCharges()
                .append("job.yaml", "account_prefix: 1090 1014 0001")
                .write(
                        "input/payments.csv",
                        Stream.concat(Stream.of("id,date,account,amount"), payments)
                                .toArray(String[]::new));
    }

    /** Two payers whose accounts lie in different chunks and partitions, and buyers of one-off services. */
    private Utility withPayersAndCharges() {
        return rows(
                        "input/accounts-buyers.csv",
                        "account,name,street,postcode,city,services,delivery",
                        20,
                        n -> "X%02d,Jan Kos,ul. Polna 1,00-901,Wzorów,none,paper".formatted(n))
                .rows("input/accounts-payers.csv", "account,payer", 12, n -> "%07d,X%02d".formatted(n * 47, 1 + n % 2))
                .write("input/items.csv", "item,from,name,unit,price,vat", "seal,2026-01-01,Plombowanie,szt.,60,23")
                .rows(
                        "input/charges.csv",
                        "id,account,item,quantity,from",
                        20,
                        n -> "Z%d,X%02d,seal,1,2026-11-03".formatted(n, n));
    }

    private Utility rows(String file, String header, int count, IntFunction<String> row) {
        return write(
                file,
                Stream.concat(Stream.of(header), IntStream.rangeClosed(1, count).mapToObj(row))
                        .toArray(String[]::new));
    }

    /** A row of accounts.csv, up to its start. */
    public static String account(String id) {
        return id + ",Anna Wróbel,ul. Łąkowa 1,00-901,Przykładowo,town,household,both,2,paper,2026-01-01";
    }

    public Utility write(String file, String... lines) {
        return write(file, (String.join("\n", lines) + "\n").getBytes(UTF_8));
    }

    public Utility write(String file, byte[] content) {
        Disk.write(folder.resolve(file), content);
        return this;
    }

    public Utility append(String file, String... lines) {
        return write(file, Disk.text(folder.resolve(file)) + String.join("\n", lines));
    }

    public Utility replace(String file, String old, String replacement) {
        String text = Disk.text(folder.resolve(file));
        assertThat(text).contains(old);
        return write(file, text.replace(old, replacement).getBytes(UTF_8));
    }

    public Utility delete(String file) {
        Disk.delete(folder.resolve(file));
        return this;
    }

    /** Ends the rehearsal of a folder that {@code init} made, with the bundled tariffs' first days taken as checked. */
    public Utility forReal() {
        Disk.files(folder.resolve("tariffs")).stream()
                .filter(file -> file.endsWith("tariff.yaml"))
                .forEach(file -> Disk.write(
                        file, Disk.text(file).replaceAll("assumed_from: .*", "").getBytes(UTF_8)));
        return replace("job.yaml", "rehearsal: true", "");
    }

    public Utility at(String instant) {
        now = Instant.parse(instant);
        return this;
    }

    public Instant now() {
        return now;
    }

    public String job() {
        return folder.resolve("job.yaml").toString();
    }

    public Result zdroj(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status =
                Zdroj.execute(new Terminal(out, err, false, environment, Clock.fixed(now, ZoneOffset.UTC)), arguments);
        return new Result(status, out.toString(), err.toString());
    }

    /** A command, of one word or two, on this job. */
    public Result command(String name, String... options) {
        if (List.of("import", "run").contains(name) && !ArrayUtils.contains(options, "--dry-run")) {
            withTables();
        }
        return zdroj(Stream.of(name.split(" "), new String[] {job()}, options)
                .flatMap(Stream::of)
                .toArray(String[]::new));
    }

    public Csv export(String kind, String... options) {
        return Csv.of(command("export " + kind, options).succeeded().out());
    }

    /** A first run that an earlier test has made from the same files is copied. */
    public Utility run(String date) {
        if (isNew()) {
            Prepared.once(
                    this,
                    date,
                    () -> withTables().command("run", "--date", date).succeeded());
        } else {
            command("run", "--date", date).succeeded();
        }
        return this;
    }

    /** Takes the steps for the first test that asks, and gives the others a copy. They may depend on nothing but this utility. */
    public <T> T once(Supplier<T> steps) {
        return Prepared.once(this, steps.getClass(), steps);
    }

    /** As {@link #once}, for steps with no result. */
    public void prepare(Runnable steps) {
        Prepared.once(this, steps.getClass(), () -> {
            steps.run();
            return "";
        });
    }

    /** Spares a new utility the making of its database. */
    public Utility withTables() {
        if (isNew()) {
            EmptyDatabase.supply(this);
        }
        return this;
    }

    private boolean isNew() {
        return Files.notExists(folder.resolve("data")) && Files.notExists(folder.resolve("output"));
    }

    public Utility correct(String date, String... options) {
        command("correct", ArrayUtils.addAll(options, "--reason", "Błędny odczyt", "--date", date))
                .succeeded();
        return this;
    }

    public List<Path> runFolders() {
        return Disk.files(folder.resolve("output")).stream()
                .filter(file -> file.endsWith("ledger.csv"))
                .map(Path::getParent)
                .toList()
                .stream()
                .sorted()
                .toList();
    }

    /** A table of the latest run. */
    public Csv last(String table) {
        return Csv.of(runFolders().get(runFolders().size() - 1).resolve(table + ".csv"));
    }

    /** A table of all runs together. */
    public Csv all(String table) {
        return new Csv(runFolders().stream()
                .flatMap(run -> Csv.of(run.resolve(table + ".csv")).rows().stream())
                .toList());
    }

    public List<String> holds() {
        return last("held").show("account", "reason");
    }

    public List<String> water() {
        return all("ledger-lines").where("kind", "water").show("number", "quantity");
    }

    public Path pdf(String number) {
        return runFolders().stream()
                .flatMap(run -> Csv.of(run.resolve("ledger.csv")).where("number", number).show("pdf").stream()
                        .map(run::resolve))
                .findFirst()
                .orElseThrow();
    }

    /** Each output file's hash, but for the recovery files, which also tell how the work went. */
    public Map<String, String> outputHashes() {
        Map<String, String> hashes = new TreeMap<>(Disk.fingerprint(folder.resolve("output")));
        hashes.keySet().removeIf(name -> name.startsWith("recovery"));
        return hashes;
    }

    /** The lines of {@code inbox list} that begin an item, such as "Account 001, item 1, reading". */
    public List<String> inbox() {
        String listed = command("inbox list").succeeded().out();
        List<String> items = listed.lines()
                .filter(line -> line.matches("Account .*, item [0-9]+,.*"))
                .toList();
        assertThat(listed).contains("inbox: " + items.size());
        return items;
    }
}
