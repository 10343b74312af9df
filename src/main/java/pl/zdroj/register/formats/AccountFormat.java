package pl.zdroj.register.formats;

import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.InterestKinds;
import pl.zdroj.ledger.model.InterestRate;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Arrangement;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.rating.account.Contract;
import pl.zdroj.rating.account.Customer;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

final class AccountFormat implements RowFormat<Account> {

    private static final List<Column> COLUMNS = List.of(
            text("account").key(),
            date("valid_from").optional(),
            text("name"),
            text("street"),
            text("house").optional(),
            text("flat").optional(),
            text("postcode"),
            text("city"),
            text("nip").optional(),
            text("email").optional(),
            text("phone").optional(),
            text("area"),
            text("class"),
            text("services"),
            text("reading").optional(),
            number("cycle"),
            number("cycle_ends").optional(),
            text("delivery"),
            date("start"),
            date("end").optional(),
            text("building").optional(),
            text("water_group").optional(),
            text("sewage_group").optional(),
            text("supply_address").optional(),
            text("mail_name").optional(),
            text("mail_street").optional(),
            text("mail_postcode").optional(),
            text("mail_city").optional(),
            text("business").optional(),
            text(InterestKinds.COLUMN).optional(),
            text("recipient_name").optional(),
            text("recipient_nip").optional(),
            text("recipient_street").optional(),
            text("recipient_postcode").optional(),
            text("recipient_city").optional(),
            text("route").optional(),
            text("billing").optional(),
            number("read_every").optional(),
            number("forecast").optional(),
            text("payer").optional(),
            text("internal").optional(),
            text("known_as").optional(),
            text("fallback_delivery").optional(),
            date("billed_to").optional(),
            text(Account.OLD_BANK_ACCOUNT).optional(),
            text("status").optional());

    private static final List<String> PRINTED = COLUMNS.stream()
            .map(Column::name)
            .filter(name -> name.matches("account|house|flat|supply_address|(?:\\w+_)?(?:name|street|postcode|city)"))
            .toList();

    private static final List<String> OF_SUPPLY = List.of("area", "class", "cycle", "start");
    private static final Map<String, Integer> CYCLE_WORDS =
            Map.of("monthly", 1, "bimonthly", 2, "quarterly", 3, "half_yearly", 6, "yearly", 12);

    @Override
    public InputTable<Account> table() {
        return InputTable.ACCOUNTS;
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public Table reader(String file) {
        return new Table(file, COLUMNS)
                .dispensing(
                        ListUtils.union(OF_SUPPLY, List.of("street")),
                        row -> lacking(row).isEmpty());
    }

    @Override
    public List<String> lacking(Row row) {
        return row.lacking().isEmpty()
                ? List.of()
                : row.lacking().stream()
                        .filter(column -> column.equals("street")
                                ? !row.has("house")
                                : !(OF_SUPPLY.contains(column) && hasNoSupply(row)))
                        .toList();
    }

    private static boolean hasNoSupply(Row row) {
        return Vocabulary.choice(row.raw("services"), List.of(Services.NONE.code()))
                .equals(Services.NONE.code());
    }

    @Override
    public String key(Row row) {
        return row.has("valid_from") ? row.date("valid_from").toString() : "";
    }

    @Override
    public Account value(Row row) {
        RowFormat.requireLegible(row, PRINTED);
        Buyer buyer = BuyerColumns.buyer(row);
        boolean supplied = !hasNoSupply(row);
        LocalDate start = supplied ? row.date("start") : row.orElse("start", row::date, Days.ALWAYS);
        String customerClass = supplied ? row.word("class") : row.orElse("class", row::word, "");
        int cycle = supplied || (row.has("cycle") && row.has("start")) ? months(row, "cycle") : 0;
        return new Account(
                owner(row),
                row.optional("valid_from", row::date),
                new Customer(
                        buyer,
                        row.orElse("business", row::yes, buyer.nip() != null),
                        new Contact(
                                row.keyword("delivery", Delivery.class),
                                row.optional("email", row::text),
                                BuyerColumns.mailing(row, buyer.premises()))),
                new Supply(
                        row.optional("supply_address", row::text),
                        supplied ? row.text("area") : row.orElse("area", row::text, ""),
                        customerClass,
                        row.keyword("services", Services.class),
                        row.orElse("reading", column -> row.keyword(column, ReadingMode.class), ReadingMode.MANUAL),
                        row.optional("building", column -> building(row)),
                        pins(row)),
                new Contract(
                        start,
                        row.endDate("end", start),
                        cycle,
                        row.optional("cycle_ends", column -> row.whole(column, 1, 12))),
                otherColumns(row, customerClass),
                arrangement(row, cycle),
                BuyerColumns.particulars(row));
    }

    private static Map<String, String> otherColumns(Row row, String customerClass) {
        Map<String, String> others = row.extras();
        others.replaceAll((column, value) -> Vocabulary.word(value));
        if (row.has(InterestKinds.COLUMN)) {
            others.put(
                    InterestKinds.COLUMN,
                    row.keyword(InterestKinds.COLUMN, InterestRate.InterestType.class)
                            .code());
        } else if (row.has("nip") && !row.has("business") && customerClass.equals(Supply.HOUSEHOLD)) {
            // A NIP is reason enough for KSeF, but not for charging a household the higher rate.
            others.put(InterestKinds.COLUMN, InterestRate.InterestType.CIVIL.code());
        }
        if (row.has(Account.OLD_BANK_ACCOUNT)) {
            String number = row.text(Account.OLD_BANK_ACCOUNT);
            others.put(
                    Account.OLD_BANK_ACCOUNT,
                    BankAccount.parse(number)
                            .orElseThrow(() -> row.bad(Account.OLD_BANK_ACCOUNT, "job.bad_account", number))
                            .digits());
        }
        return others;
    }

    private @Nullable Arrangement arrangement(Row row, int cycle) {
        Integer readEvery = row.optional("read_every", column -> months(row, column));
        if (readEvery != null && (cycle == 0 || readEvery % cycle != 0)) {
            throw row.bad("read_every", "cell.read_every", readEvery, cycle);
        }
        String payer = row.optional("payer", row::id);
        Arrangement arrangement = new Arrangement(
                row.optional("route", row::id),
                row.optional("billing", column -> row.keyword(column, BillingMode.class)),
                readEvery,
                row.optional("forecast", row::number),
                owner(row).equals(payer) ? null : payer,
                row.optional("internal", row::yes),
                row.optional("billed_to", row::date));
        return arrangement.equals(Arrangement.USUAL) ? null : arrangement;
    }

    private static int months(Row row, String column) {
        Integer inWords = Character.isDigit(row.text(column).charAt(0))
                ? null
                : CYCLE_WORDS.get(Vocabulary.choice(row.text(column), List.copyOf(CYCLE_WORDS.keySet())));
        BigDecimal months = inWords == null ? row.number(column) : BigDecimal.valueOf(inWords);
        return Facts.CYCLES.stream()
                .filter(cycle -> months.compareTo(BigDecimal.valueOf(cycle)) == 0)
                .findFirst()
                .orElseThrow(() -> row.bad(column, "cell.not_one_of", row.text(column), Facts.CYCLES));
    }

    private String building(Row row) {
        if (row.id("building").equals(owner(row))) {
            throw row.bad("building", "cell.own_building");
        }
        return row.id("building");
    }

    private static Map<Service, String> pins(Row row) {
        Map<Service, String> pins = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            if (row.has(service.code() + "_group")) {
                pins.put(service, row.text(service.code() + "_group"));
            }
        }
        return pins;
    }

    /** An undated row applies to periods not yet billed, but for its end. */
    @Override
    public LocalDate affectsFrom(@Nullable Account before, @Nullable Account after) {
        LocalDate dated = RowFormat.earliest(before, after, Account::validFrom);
        boolean sameEnd = before != null
                && after != null
                && Objects.equals(before.contract().end(), after.contract().end());
        return sameEnd
                ? dated
                : Days.earlier(
                        dated,
                        RowFormat.earliest(before, after, row -> row.contract().end()));
    }

    @Override
    public Map<String, String> cells(String owner, String key, Account account) {
        return AccountCells.of(account, COLUMNS);
    }
}
