package pl.zdroj.app.starter;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.CsvOut;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.values.Nip;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Tariffs;

/**
 * Writes the input files of an invented utility. The same seed gives the same files, and nothing is held in memory.
 *
 * @param periods how many two-month periods to write readings for; all but the first go to {@code later/}
 */
public record InventedUtility(int accounts, long seed, int periods) {
    static final LocalDate START = LocalDate.of(2026, 9, 1);

    private static final int HISTORY_PERIODS = 3;
    private static final int ONE_UNREAD_IN = 200;

    /** Accounts on a route. On each but the first, one account pays for the next few, and some have a one-off charge. */
    private static final int ROUTE = 1000;

    private static final int PAID_FOR = 10;
    private static final int ONE_CHARGED_IN = 50;
    private static final List<String> FIRST_NAMES =
            List.of("Anna", "Piotr", "Żaneta", "Łukasz", "Grażyna", "Józef", "Małgorzata", "Paweł", "Ewa", "Michał");
    private static final List<String> SURNAMES = List.of(
            "Wróbel", "Sikora", "Czajka", "Dzięcioł", "Żuraw", "Sokół", "Zięba", "Słowik", "Kruk", "Gąska", "Bocian");
    private static final List<String> STREETS =
            List.of("Łąkowa", "Ogrodowa", "Polna", "Źródlana", "Stawowa", "Rzeczna", "Wierzbowa", "Młyńska", "Żytnia");

    public void writeTo(Path folder, Tariffs tariffs) throws IOException {
        NavigableMap<Long, Profile> profiles = new TreeMap<>();
        long weights = 0;
        for (Profile profile : Profile.under(tariffs, START)) {
            profiles.put(weights, profile);
            weights += profile.weight();
        }
        WholeFiles files = new WholeFiles(folder);
        try (Tables tables = new Tables(files)) {
            if (accounts > ROUTE) {
                tables.of("input/items-seals.csv", "item from name unit price vat")
                        .row(List.of("resealing", START, "Ponowne plombowanie wodomierza", "szt.", 60, 23));
            }
            for (int number = 1; number <= accounts; number++) {
                SplittableRandom random = new SplittableRandom(seed * 1_000_003 + number);
                account(
                        tables,
                        number,
                        profiles.floorEntry(random.nextLong(weights)).getValue(),
                        random);
            }
        }
        files.commit();
        files.sweep();
    }

    private void account(Tables tables, int number, Profile profile, SplittableRandom random) throws IOException {
        String id = id(number);
        String name = profile.isFirm()
                ? "„" + pick(SURNAMES, random) + " i Wspólnicy” sp. z o.o."
                : pick(FIRST_NAMES, random) + " " + pick(SURNAMES, random);
        tables.of(
                        "input/accounts.csv",
                        "account name street postcode city nip email area class services reading cycle delivery start route payer")
                .row(Arrays.asList(
                        id,
                        name,
                        "ul. " + pick(STREETS, random) + " " + random.nextInt(1, 200),
                        "00-" + random.nextInt(900, 1000),
                        "Przykładowo",
                        profile.isFirm() ? nip(random) : null,
                        profile.delivery() == Delivery.EMAIL ? "odbiorca" + id + "@example.com" : null,
                        profile.area(),
                        profile.customerClass(),
                        profile.services(),
                        profile.reading(),
                        profile.cycle(),
                        profile.delivery(),
                        START,
                        "R" + (number / ROUTE + 1),
                        number > ROUTE && number % ROUTE > 0 && number % ROUTE <= PAID_FOR
                                ? id(number - number % ROUTE)
                                : null));
        if (number > ROUTE && number % ONE_CHARGED_IN == 0) {
            tables.of("input/charges-seals.csv", "id account item quantity from")
                    .row(List.of("P" + id, id, "resealing", 1, START.plusDays(number % 28)));
        }
        int litresADay = profile.isFirm() ? random.nextInt(300, 3000) : random.nextInt(100, 600);
        if (profile.basis().equals("norm")) {
            tables.of("input/unmetered.csv", "account norm units")
                    .row(List.of(id, Unmetered.CONTRACT, random.nextInt(2, 15)));
        } else if (profile.basis().equals("flat")) {
            meter(tables, id, "1" + id, MeterRole.FLAT, profile, litresADay / 2, random.split());
            meter(tables, id, "2" + id, MeterRole.FLAT, profile, litresADay / 3, random.split());
        } else {
            meter(tables, id, "1" + id, MeterRole.MAIN, profile, litresADay, random.split());
        }
        if (profile.deduction()) {
            meter(tables, id, "3" + id, MeterRole.DEDUCTION, profile, litresADay / 6, random.split());
        }
    }

    private void meter(
            Tables tables,
            String account,
            String id,
            MeterRole role,
            Profile profile,
            int litresADay,
            SplittableRandom random)
            throws IOException {
        tables.of("input/meters.csv", "meter account role installed digits")
                .row(List.of(id, account, role, START.minusYears(2), 5));
        long litres = random.nextLong(2_000_000);
        for (int month = -2 * HISTORY_PERIODS; month <= 2 * periods; month += profile.cycle()) {
            litres += (long) litresADay * profile.cycle() * random.nextInt(26, 36);
            int daysEarly = profile.reading() == ReadingMode.MANUAL ? random.nextInt(6) : 0;
            int period = Math.max(1, (month + 1) / 2);
            if (month <= 0 || random.nextInt(ONE_UNREAD_IN) > 0) {
                String file = (period == 1 ? "input" : "later") + "/readings-"
                        + StringUtils.leftPad(Integer.toString(period), 2, '0') + ".csv";
                tables.of(file, "meter date value")
                        .row(List.of(
                                id,
                                START.plusMonths(month).minusDays(1L + daysEarly),
                                BigDecimal.valueOf(litres, Volume.SCALE)));
            }
        }
    }

    /** No tax office has the code 999, so these belong to nobody. */
    private static String nip(SplittableRandom random) {
        return Stream.generate(() -> "999" + random.nextInt(1_000_000, 10_000_000))
                .flatMap(digits -> Nip.parse(digits).stream())
                .findFirst()
                .orElseThrow();
    }

    private static String id(int number) {
        return StringUtils.leftPad(Integer.toString(number), 7, '0');
    }

    private static String pick(List<String> words, SplittableRandom random) {
        return words.get(random.nextInt(words.size()));
    }

    /** The files being written, each opened when its first row comes. */
    private static final class Tables implements Closeable {
        private final WholeFiles files;
        private final Map<String, CsvOut> open = new HashMap<>();
        private final List<Writer> writers = new ArrayList<>();

        Tables(WholeFiles files) {
            this.files = files;
        }

        CsvOut of(String name, String columns) throws IOException {
            CsvOut table = open.get(name);
            if (table == null) {
                writers.add(files.writer(name));
                table = new CsvOut(writers.get(writers.size() - 1), CsvStyle.STANDARD, List.of(columns.split(" ")));
                open.put(name, table);
            }
            return table;
        }

        @Override
        public void close() throws IOException {
            for (Writer writer : writers) {
                writer.close();
            }
        }
    }
}
