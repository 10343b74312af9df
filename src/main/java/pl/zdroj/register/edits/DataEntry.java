package pl.zdroj.register.edits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.tariffs.model.Service;

/** The readings and groups that a clerk enters by hand. A hold that they cause is a warning, not a refusal. */
public record DataEntry(
        Books books,
        HoldCheck holdCheck,
        History history,
        InputRows inputRows,
        AccountDataLoader accountDataLoader,
        RegisterRows registerRows,
        ManualEdits manualEdits,
        ManualReadings manualReadings) {
    private static final int LONGEST_PIN = 100;

    public Proposal recordReading(String meter, Reading reading) {
        return ofMeters(List.of(meter), by -> manualReadings.enterUnlessBackwards(meter, reading, by));
    }

    /** @param wrong the date of the reading that it replaces */
    public Proposal mendReading(String meter, LocalDate wrong, Reading reading) {
        return ofMeters(List.of(meter), by -> manualReadings.mend(meter, wrong, reading, by));
    }

    /** Says that a reading is right, however odd. */
    public Proposal confirmReading(String meter, LocalDate date) {
        return ofMeters(List.of(meter), by -> manualReadings.confirm(meter, date, by));
    }

    public Proposal withdrawReading(String meter, LocalDate date) {
        return ofMeters(List.of(meter), by -> manualReadings.withdraw(meter, date, by));
    }

    /**
     * @param group empty to take the pin out
     * @param from the first day of a period that was billed in the wrong group; none for the periods still to bill
     */
    public Proposal pinGroup(String account, Service service, String group, @Nullable LocalDate from) {
        String pin = StringUtils.left(group, LONGEST_PIN);
        return books.propose(by -> {
            long logged = history.lastId();
            if (from == null) {
                Account row = accountDataLoader
                        .of(account)
                        .nextRow()
                        .orElseThrow(() -> Refusal.of("pin.nothing_to_bill", account));
                manualEdits.pin(row, service, pin, by);
                return changesSince(logged, List.of(account));
            }
            manualEdits.apply(
                    registerRows.accountEdits(account, from.toString(), Map.of(service.code() + "_group", pin)), by);
            return changesSince(logged, List.of(account)).logging("pin " + service.code(), account + " " + from);
        });
    }

    public Proposal ofMeters(List<String> meters, Consumer<ChangeAuthor> entry) {
        return books.propose(by -> {
            long logged = history.lastId();
            entry.accept(by);
            return changesSince(logged, inputRows.accountsWith(meters));
        });
    }

    private ChangeResult changesSince(long logged, List<String> accounts) {
        return ChangeResult.of(history.inWordsSince(logged), accounts.toArray(String[]::new))
                .warning(holdCheck.refresh(accounts));
    }

    /** @throws Refusal if the account's meter has none on that day */
    public Reading reading(String account, String meter, LocalDate date) {
        return accountDataLoader.of(account).meters().logs().stream()
                .filter(log -> log.meter().id().equals(meter))
                .flatMap(log -> log.readingOn(date).stream())
                .findFirst()
                .orElseThrow(() -> Refusal.of("manual.no_reading", meter, date));
    }
}
