package pl.zdroj.rating.bill;

import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.number;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.metering.Norm;
import pl.zdroj.rating.metering.ReadingCutoff;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.Tariffs;

/** A utility's books in memory, so that a test of the rules takes a millisecond. It plans and posts as a run does. */
final class Books {
    static final String SELLERS_NIP = "1111111111";

    final TariffDraft tariff = new TariffDraft();
    final List<TariffDraft> tariffs = new ArrayList<>(List.of(tariff));
    final Map<String, List<ItemPrice>> items = new HashMap<>();
    BillingMode billing = BillingMode.CALENDAR;
    boolean oneOffsMonthly;
    LocalDate goLive;

    private final Map<String, Customer> customers = new TreeMap<>();
    private final Map<String, String> invoices = new HashMap<>();
    private long imports = 1;

    Customer customer(String id) {
        return customers.computeIfAbsent(id, key -> new Customer(id, this));
    }

    /** At 23% VAT; {@code per} is none for a one-off. */
    void item(String code, String from, String price, Tariff.FeePer per) {
        items.computeIfAbsent(code, key -> new ArrayList<>())
                .add(new ItemPrice(
                        day(from), code, "szt.", number(price), VatRate.of(number("23")), per, null, null, null));
    }

    long nextImport() {
        return imports;
    }

    /** The norm {@code person} is 3 m³ a month. */
    Rules rules(String date) {
        return new Rules(
                new Tariffs(tariffs.stream().map(TariffDraft::tariff).toList()),
                Map.of("person", Norm.unnamed(number("3"))),
                new ReadingCutoff(day(date), imports),
                new OfficeRules(items, billing, oneOffsMonthly, SELLERS_NIP, goLive));
    }

    AccountData data(Customer customer) {
        List<AccountData> flats = customers.values().stream()
                .filter(flat -> flat.rows.stream().anyMatch(row -> customer.id.equals(row.building)))
                .map(this::data)
                .toList();
        Map<String, List<Account>> payers = new HashMap<>();
        customers.forEach((id, other) -> payers.put(id, other.accounts()));
        boolean isPayer = customers.values().stream()
                .flatMap(other -> other.rows.stream())
                .anyMatch(row -> customer.id.equals(row.payer));
        return customer.data(flats, payers, isPayer);
    }

    void run(String date) {
        carryOut(RunRequest.Billing.ALL, date);
    }

    void correct(String date) {
        carryOut(RunRequest.Correction.of(null, "mended", CorrectionCause.ERROR), date);
    }

    /** Invoices are numbered FV/1, FV/2 and on, and a payer's accounts share one for each period. */
    void carryOut(RunRequest request, String date) {
        Planner planner = new Planner(rules(date), request);
        Map<String, List<AccountData>> byPayer = new TreeMap<>();
        for (Customer customer : customers.values()) {
            String payer = customer.rows.stream()
                    .flatMap(row -> Stream.ofNullable(row.payer))
                    .findFirst()
                    .orElse(customer.id);
            byPayer.computeIfAbsent(payer, key -> new ArrayList<>()).add(data(customer));
        }
        byPayer.values().stream()
                .flatMap(together -> planner.resolve(together).charges().get().stream())
                .toList()
                .forEach(plan -> customer(plan.account()).post(plan, day(date), this::numberOf));
        imports++;
    }

    private String numberOf(Bill bill) {
        return invoices.computeIfAbsent(
                imports + " " + bill.buyer().id() + " " + bill.period(), key -> "FV/" + (invoices.size() + 1));
    }
}
