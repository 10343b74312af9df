package pl.zdroj.reports.customer;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.table.ListingOf;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.readings.OwnReadings;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.Notes;
import pl.zdroj.reports.exports.RegisterTables;

/** What the register holds about one customer. */
public record PersonalRegister(InputRows rows, History history, Notes notes) {

    /** Its rows in the customer's own name. */
    Listing account(String account, Predicate<Buyer> stranger) {
        return RegisterTables.of(
                InputKind.ACCOUNTS,
                rows.of(InputTable.ACCOUNTS, List.of(account)).getOrDefault(account, List.of()).stream()
                        .filter(row ->
                                !stranger.test(InputTable.ACCOUNTS.value(row).buyer()))
                        .toList());
    }

    List<Listing> others(AccountData data, Predicate<Buyer> stranger) {
        String account = data.id();
        List<Listing> tables = new ArrayList<>();
        Stream.of(InputKind.METERS, InputKind.UNMETERED, InputKind.SAMPLES, InputKind.LIMITS)
                .forEach(kind -> tables.add(RegisterTables.of(
                        kind, rows.of(kind.table(), List.of(account)).getOrDefault(account, List.of()))));
        tables.add(RegisterTables.of(
                InputKind.READINGS,
                data.meters().logs().stream()
                        .flatMap(log -> rows
                                .of(InputTable.READINGS, List.of(log.meter().id()))
                                .values()
                                .stream()
                                .flatMap(List::stream)
                                .filter(reading -> OwnReadings.of(log, data.rows())
                                        .filter(days -> days.contains(LocalDate.parse(reading.key())))
                                        .isPresent()))
                        .toList()));
        tables.add(RegisterTables.of(
                InputKind.CHARGES,
                new TreeMap<>(rows.of(
                                InputTable.CHARGES,
                                data.charges().all().stream().map(Charge::id).toList()))
                        .values().stream().flatMap(List::stream).toList()));
        Set<Long> strangers = history.naming(account, stranger);
        tables.add(RegisterTables.changes(history.of(account).stream()
                .filter(change -> !strangers.contains(change.id()))
                .toList()));
        tables.add(new ListingOf<>("notes", notes.of(account))
                .with("when", Notes.Note::when)
                .with("who", Notes.Note::who)
                .with("note", Notes.Note::text)
                .listing());
        return tables;
    }
}
