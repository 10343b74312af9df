package pl.zdroj.register.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Place;

/**
 * Every account on one line of a temporary file, to search and sort by. Going through the file is many times faster than through the
 * embedded database, and takes no memory. It is written again after an import; changes by hand are laid over it.
 */
public final class AccountIndex implements Closeable {
    /** Words that people say or leave out as they please. */
    private static final Set<String> FILLERS = Set.of(
            "ul", "ulica", "al", "aleja", "aleje", "os", "osiedle", "pl", "plac", "nr", "m", "nip", "tel", "pan",
            "pani");

    private static final int MOST_WORDS = 8;
    private static final int BUFFER = 1 << 16;

    private final Sql sql;
    private final InputRows inputRows;
    private final AccountStates accountStates;
    private @Nullable Path file;
    private String writtenFor = "";
    private long lastChange;

    public AccountIndex(Sql sql, InputRows inputRows, AccountStates accountStates) {
        this.sql = sql;
        this.inputRows = inputRows;
        this.accountStates = accountStates;
    }

    /** @param route in capitals; empty for none */
    public record Listed(String id, String name, Place place, String route) {
        public static Listed of(Account row) {
            return new Listed(
                    row.id(),
                    row.buyer().address().name(),
                    Place.of(row),
                    requireNonNullElse(row.arranged().route(), "").toUpperCase(Locale.ROOT));
        }
    }

    /** Gives the reader the accounts that fit the query, in the order of their ids. */
    public void search(LocalDate today, String query, IOConsumer<Iterable<Listed>> reader) throws IOException {
        read(today, fitting(query), reader);
    }

    /** The same for one route's accounts. */
    public void onRoute(LocalDate today, String route, IOConsumer<Iterable<Listed>> reader) throws IOException {
        String field = "\t" + route.toUpperCase(Locale.ROOT) + "\t_";
        read(today, line -> line.contains(field), reader);
    }

    private void read(LocalDate today, Predicate<String> fits, IOConsumer<Iterable<Listed>> reader) throws IOException {
        Map<String, String> changed;
        BufferedReader lines;
        synchronized (this) {
            changed = refresh(today);
            lines = new BufferedReader(
                    new InputStreamReader(Files.newInputStream(requireNonNull(file)), UTF_8), BUFFER);
        }
        try (lines) {
            Iterable<Listed> filed = () -> lines.lines()
                    .filter(fits)
                    .map(AccountIndex::listed)
                    .filter(account -> !changed.containsKey(account.id()))
                    .iterator();
            List<Listed> fresh = changed.values().stream()
                    .filter(line -> !line.isEmpty() && fits.test(line))
                    .map(AccountIndex::listed)
                    .toList();
            reader.accept(IterableUtils.collatedIterable(Comparator.comparing(Listed::id), filed, fresh));
        }
    }

    /** Each word begins one of the account's, or all of them together do, as a NIP with dashes does. */
    private static Predicate<String> fitting(String query) {
        List<String> typed = List.of(StringUtils.split(fold(query), '_'));
        List<String> telling =
                typed.stream().filter(word -> !FILLERS.contains(word)).toList();
        List<String> words = (telling.isEmpty() ? typed : telling)
                .stream().limit(MOST_WORDS).map(word -> "_" + word).toList();
        String whole =
                "_" + String.join("", telling.isEmpty() ? typed : telling).replaceFirst("^pl(?=[0-9]{10}$)", "");
        return line -> {
            for (String word : words) {
                if (!line.contains(word)) {
                    return line.contains(whole);
                }
            }
            return true;
        };
    }

    private static String fold(String text) {
        return Vocabulary.fold(text.replace("ß", "ss"));
    }

    /** Returns the lines of the accounts that have been changed by hand since the file was written; an empty one if the account is gone. */
    private Map<String, String> refresh(LocalDate today) throws IOException {
        String state = today + " " + sql.number("select max(last_run) from input_file") + " "
                + sql.number("select max(id) from act where what in ('erase', 'restore', 'recover')");
        List<String> changed = sql.list(
                "select owner from row_change where id > ? and line = 0 and kind in ('accounts', 'meters') limit "
                        + Sql.PAGE,
                row -> row.text("owner"),
                lastChange);
        if (file != null && Files.exists(file) && state.equals(writtenFor) && changed.size() < Sql.PAGE) {
            return lines(changed, today);
        }
        close();
        lastChange = sql.number("select coalesce(max(id), -1) from row_change");
        Path next = Files.createTempFile("zdroj-accounts", "");
        try (Writer out = Files.newBufferedWriter(next)) {
            for (List<String> page : accountStates.all()) {
                for (String line : lines(page, today).values()) {
                    out.write(line.isEmpty() ? "" : line + "\n");
                }
            }
        }
        file = next;
        writtenFor = state;
        return Map.of();
    }

    private Map<String, String> lines(List<String> accounts, LocalDate today) {
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, accounts);
        Map<String, List<StoredRow>> meters = inputRows.of(InputTable.METERS, accounts);
        Map<String, String> lines = new TreeMap<>();
        accounts.forEach(id -> lines.put(
                id,
                rows.containsKey(id)
                        ? line(requireNonNull(rows.get(id)), meters.getOrDefault(id, List.of()), today)
                        : ""));
        return lines;
    }

    /** An account is found by what any of its rows says, past or ahead. */
    private static String line(List<Account> rows, List<StoredRow> meters, LocalDate today) {
        Account now = new AccountRows(rows).on(today);
        Set<String> words = new LinkedHashSet<>(List.of(fold(SpreadsheetIds.bare(now.id()))));
        Stream<String> ids = Stream.concat(
                Stream.of(now.id()), meters.stream().map(meter -> StringUtils.substringBefore(meter.key(), " @")));
        Stream.concat(
                        ids,
                        rows.stream()
                                .flatMap(row -> Stream.ofNullable(row.details().phone())))
                .map(AccountIndex::fold)
                .forEach(id -> Collections.addAll(words, id, id.replace("_", "")));
        for (Account row : rows) {
            Stream.<@Nullable String>of(
                            row.buyer().address().name(),
                            row.buyer().address().line(),
                            row.buyer().premises().name(),
                            row.buyer().premises().line(),
                            row.buyer().nip(),
                            row.supply().address(),
                            row.customer().contact().email())
                    .filter(Objects::nonNull)
                    .distinct()
                    .map(AccountIndex::fold)
                    .forEach(words::add);
        }
        Listed listed = Listed.of(now);
        return Stream.of(
                        listed.id(),
                        listed.name(),
                        listed.place().city(),
                        listed.place().address(),
                        listed.route(),
                        "_" + String.join("_", words))
                .map(field -> StringUtils.replaceChars(field, "\t\r\n", "   "))
                .collect(joining("\t"));
    }

    private static Listed listed(String line) {
        String[] fields = line.split("\t", 6);
        return new Listed(fields[0], fields[1], new Place(fields[2], fields[3]), fields[4]);
    }

    @Override
    public synchronized void close() {
        // On Windows a search that still reads it keeps it from going.
        if (file != null && !file.toFile().delete()) {
            file.toFile().deleteOnExit();
        }
        file = null;
    }
}
