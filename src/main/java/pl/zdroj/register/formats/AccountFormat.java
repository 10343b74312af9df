package pl.zdroj.register.formats;

import static pl.zdroj.register.formats.AccountCells.mailing;
import static pl.zdroj.register.formats.AccountCells.recipient;
import static pl.zdroj.register.formats.InputColumn.Reference.AREA;
import static pl.zdroj.register.formats.InputColumn.Reference.CLASS;
import static pl.zdroj.register.formats.InputColumn.Reference.SEWAGE_GROUP;
import static pl.zdroj.register.formats.InputColumn.Reference.WATER_GROUP;
import static pl.zdroj.register.formats.InputColumn.Section.CUSTOMER;
import static pl.zdroj.register.formats.InputColumn.Section.SUPPLY;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.InterestKinds;
import pl.zdroj.ledger.model.InterestRate;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.account.Contract;
import pl.zdroj.rating.account.Customer;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

final class AccountFormat extends RowFormat<Account> {

    private static final List<String> CYCLES =
            Facts.CYCLES.stream().map(String::valueOf).toList();
    private static final List<String> USUAL_CLASSES =
            List.of("household", "business", "budget", "farm", "catering", "municipality");
    private static final List<String> OF_SUPPLY = List.of("area", "class", "cycle", "start");

    static final AccountFormat INSTANCE = new AccountFormat();

    private AccountFormat() {
        super(InputTable.ACCOUNTS);
        ownerColumn("account").printed().in(CUSTOMER);
        date("valid_from", Account::validFrom).optional();
        text("name", row -> row.buyer().address().name()).printed().personal().in(CUSTOMER);
        text("street", AccountCells::street).dispensable().printed().personal().in(CUSTOMER);
        text("house", row -> row.details().house())
                .optional()
                .printed()
                .personal()
                .in(CUSTOMER);
        text("flat", row -> row.details().flat())
                .optional()
                .printed()
                .personal()
                .in(CUSTOMER);
        text("postcode", row -> row.buyer().address().postcode()).printed().in(CUSTOMER);
        text("city", row -> row.buyer().address().city()).printed().in(CUSTOMER);
        text("nip", row -> row.buyer().nip()).optional().personal().in(CUSTOMER);
        text("email", row -> row.customer().contact().email())
                .optional()
                .notBilled()
                .personal()
                .in(CUSTOMER);
        text("phone", row -> row.details().phone())
                .optional()
                .notBilled()
                .personal()
                .in(CUSTOMER);
        defineSupplyColumns();
        defineRarerColumns();
        statusColumn();
    }

    private void defineSupplyColumns() {
        text("area", row -> row.supply().area()).dispensable().naming(AREA).in(SUPPLY);
        text("class", row -> row.supply().customerClass())
                .dispensable()
                .oneOf(USUAL_CLASSES)
                .mappable()
                .naming(CLASS)
                .in(SUPPLY);
        text("services", row -> row.supply().services())
                .oneOf(Services.class)
                .mappable()
                .in(SUPPLY);
        text("reading", row -> row.supply().reading())
                .optional()
                .oneOf(ReadingMode.class)
                .mappable()
                .in(SUPPLY);
        number("cycle", AccountCells::cycle)
                .dispensable()
                .oneOf(CYCLES)
                .mappableTo(SupplyColumns.CYCLE_WORDS)
                .in(SUPPLY);
        number("cycle_ends", row -> row.contract().cycleEnds()).optional();
        text("delivery", row -> row.customer().contact().delivery())
                .oneOf(Delivery.class)
                .mappable()
                .in(CUSTOMER);
        date("start", row -> row.contract().start()).dispensable().in(SUPPLY);
        date("end", row -> row.contract().end()).optional().in(SUPPLY);
        text("building", row -> row.supply().building()).optional();
        text("water_group", row -> row.supply().pins().get(Service.WATER))
                .optional()
                .naming(WATER_GROUP);
        text("sewage_group", row -> row.supply().pins().get(Service.SEWAGE))
                .optional()
                .naming(SEWAGE_GROUP);
        text("supply_address", row -> row.supply().address())
                .optional()
                .printed()
                .personal()
                .in(SUPPLY);
    }

    private void defineRarerColumns() {
        text("mail_name", AccountCells::mailName).optional().printed().personal();
        text("mail_street", mailing(Address::street)).optional().printed().personal();
        text("mail_postcode", mailing(Address::postcode)).optional().printed().personal();
        text("mail_city", mailing(Address::city)).optional().printed().personal();
        text("business", AccountCells::business).optional().yesOrNo().personal();
        text(InterestKinds.COLUMN, AccountCells::interest).optional().oneOf(InterestRate.InterestType.class);
        text("recipient_name", recipient(Address::name)).optional().printed().personal();
        text("recipient_nip", AccountCells::recipientNip).optional().personal();
        text("recipient_street", recipient(Address::street))
                .optional()
                .printed()
                .personal();
        text("recipient_postcode", recipient(Address::postcode))
                .optional()
                .printed()
                .personal();
        text("recipient_city", recipient(Address::city)).optional().printed().personal();
        text("route", row -> row.arranged().route()).optional().notBilled().in(SUPPLY);
        text("billing", row -> row.arranged().billing()).optional().oneOf(BillingMode.class);
        number("read_every", row -> row.arranged().readEvery()).optional().oneOf(CYCLES);
        number("forecast", row -> row.arranged().forecast()).optional();
        text("payer", row -> row.arranged().payer()).optional();
        text("internal", row -> row.arranged().internal()).optional().yesOrNo();
        text("known_as", row -> row.details().knownAs()).optional().personal();
        text("fallback_delivery", row -> row.details().fallbackDelivery())
                .optional()
                .oneOf(Delivery.class);
        date("billed_to", row -> row.arranged().billedTo()).optional();
        text(Account.OLD_BANK_ACCOUNT, row -> row.otherColumns().get(Account.OLD_BANK_ACCOUNT))
                .optional()
                .personal();
    }

    @Override
    public Table reader(String file) {
        return super.reader(file)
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
                                : !(OF_SUPPLY.contains(column) && SupplyColumns.hasNoSupply(row)))
                        .toList();
    }

    @Override
    public String key(Row row) {
        return row.has("valid_from") ? row.date("valid_from").toString() : "";
    }

    @Override
    public Account value(Row row) {
        Customer customer = BuyerColumns.customer(row);
        Contract contract = SupplyColumns.contract(row);
        Supply supply = SupplyColumns.supply(row);
        return new Account(
                owner(row),
                row.optional("valid_from", row::date),
                customer,
                supply,
                contract,
                otherColumns(row, supply.customerClass()),
                SupplyColumns.arrangement(row, contract.cycle()),
                BuyerColumns.particulars(row, false));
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

    /** An undated row applies to periods not yet billed, but for its end. */
    @Override
    public LocalDate affectsFrom(@Nullable Account before, @Nullable Account after) {
        LocalDate dated = earliest(before, after, Account::validFrom);
        boolean sameEnd = before != null
                && after != null
                && Objects.equals(before.contract().end(), after.contract().end());
        return sameEnd
                ? dated
                : Days.earlier(
                        dated, earliest(before, after, row -> row.contract().end()));
    }

    @Override
    Map<String, String> cells(String owner, String key, Account row) {
        Map<String, String> cells = super.cells(owner, key, row);
        // A column may have got its meaning since the row was read, and is then stored under its own header.
        new TreeMap<>(row.otherColumns()).forEach((header, value) -> {
            if (!header.equals(InterestKinds.COLUMN)) {
                cells.put(
                        definitions().stream()
                                .map(InputColumn::name)
                                .filter(column -> Vocabulary.means(header, column))
                                .findFirst()
                                .orElse(header),
                        value);
            }
        });
        return cells;
    }

    @Override
    public boolean changesByCell() {
        return true;
    }

    @Override
    public Patching patching() {
        return new AccountPatching();
    }

    @Override
    public Optional<String> definedId(String account, String validFrom) {
        return Optional.of(account);
    }
}
