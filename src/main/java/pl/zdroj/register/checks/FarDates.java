package pl.zdroj.register.checks;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.OpeningBalance;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.rating.bill.Sample;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;

/** Finds dates whose year was probably mistyped. */
public record FarDates(InputKind kind, ImportContext context) implements RowSuspicion.Check {
    /** Under a year, so that a date whose year is off by one is caught. */
    public static final int ODD_DAYS = 300;

    /** No file is prepared this far ahead. */
    static final int WRONG_YEARS = 3;

    @Override
    public Optional<RowSuspicion> of(IncomingRow row, String content, @Nullable String old) {
        return dates(row, content)
                .flatMap(date -> behind(date).or(() -> ahead(date, row, old)).stream())
                .findFirst();
    }

    /** @param ofEvent whether it says when something happened, and not from when something holds */
    private record Dated(String column, LocalDate day, boolean ofEvent) {}

    private Stream<Dated> dates(IncomingRow row, String content) {
        return switch (kind) {
            case ACCOUNTS -> account(Json.read(content, Account.class));
            case METERS ->
                Stream.of(new Dated("installed", Json.read(content, Meter.class).installed(), false));
            case READINGS -> Stream.of(new Dated("date", LocalDate.parse(row.key()), false));
            case UNMETERED -> unmetered(Json.read(content, Unmetered.class));
            case SAMPLES ->
                Stream.of(new Dated("date", Json.read(content, Sample.class).date(), true));
            case BALANCES ->
                Stream.of(new Dated(
                        "date", Json.read(content, OpeningBalance.class).date(), true));
            case PAYMENTS ->
                Stream.of(new Dated("date", Json.read(content, Payment.class).date(), true));
            case ITEMS ->
                Stream.of(new Dated("from", Json.read(content, ItemPrice.class).from(), false));
            case CHARGES ->
                Stream.of(new Dated(
                        "from", Json.read(content, Charge.class).days().first(), false));
            default -> Stream.empty();
        };
    }

    private static Stream<Dated> account(Account row) {
        return Stream.concat(
                Stream.of(new Dated("start", row.contract().start(), false)),
                Stream.ofNullable(row.validFrom()).map(day -> new Dated("valid_from", day, false)));
    }

    private static Stream<Dated> unmetered(Unmetered row) {
        return Stream.of(new Dated("from", row.days().first(), row.norm().equals(Unmetered.ONCE)));
    }

    /** Payments may be imported late, but none belongs to the years before the books began. */
    private Optional<RowSuspicion> behind(Dated date) {
        if (kind == InputKind.PAYMENTS && date.day().isBefore(context.firstRun.minusYears(2))) {
            return Optional.of(
                    new RowSuspicion(date.column(), Text.of("doubt.before_books", date.day(), context.firstRun), true));
        }
        return date.ofEvent() && Days.between(date.day(), context.today) > ODD_DAYS
                ? Optional.of(new RowSuspicion(date.column(), Text.of("doubt.long_ago", date.day()), false))
                : Optional.empty();
    }

    private Optional<RowSuspicion> ahead(Dated date, IncomingRow row, @Nullable String old) {
        boolean missed =
                wouldBeMissed(date, row) && (old == null || dates(row, old).noneMatch(date::equals));
        return missed || Days.between(context.today, date.day()) > ODD_DAYS
                ? Optional.of(new RowSuspicion(
                        date.column(),
                        Text.of("doubt.far_ahead", date.day()),
                        missed || date.day().isAfter(context.today.plusYears(WRONG_YEARS))))
                : Optional.empty();
    }

    /** Once billing is under way, the next bills would go without it. A person at a form sees the warning before saving. */
    private boolean wouldBeMissed(Dated date, IncomingRow row) {
        LocalDate present = context.questioning.of(row).present();
        return context.anythingBilled
                && !row.file().isByHand()
                && present != null
                && Days.between(present, date.day()) > ODD_DAYS;
    }
}
