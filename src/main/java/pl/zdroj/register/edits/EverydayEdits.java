package pl.zdroj.register.edits;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.DoubledDays;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.Share;
import pl.zdroj.rating.schedule.Takeover;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.Routes;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Services;

/** The rows that each of the office's everyday changes consists of. Cells are given by their columns' English names. */
public record EverydayEdits(
        InputRows inputRows,
        RegisterRows registerRows,
        AccountDataLoader accountDataLoader,
        Routes routes,
        DependentAccounts dependentAccounts,
        Rules rules) {
    /** What belongs to the property or to the reader's round, and not to the person. */
    public static final List<String> OF_THE_PLACE = List.of(
            "postcode", "city", "area", "class", "services", "reading", "cycle", "route", "billing", "read_every");

    /** @param reading its state when it is put in, or when the account begins */
    public record NewMeter(String id, BigDecimal reading, Map<String, String> cells) {}

    /** @param like a neighbour, whose town, route and reading months it gets unless the cells say otherwise */
    public List<Edit> newCustomer(Map<String, String> cells, @Nullable String like, @Nullable NewMeter meter) {
        Map<String, String> account = new TreeMap<>(
                Map.of("class", Supply.HOUSEHOLD, "services", Services.BOTH.code(), "delivery", Delivery.PAPER.code()));
        if (rules.tariffs().areas().size() == 1) {
            account.put("area", rules.tariffs().areas().iterator().next());
        }
        Optional.ofNullable(like)
                .or(() -> firstOn(cells.get("route")))
                .map(neighbour -> row(dataOf(neighbour), rules.today().date()))
                .ifPresent(neighbour -> {
                    account.putAll(ofThePlace(neighbour));
                    account.keySet()
                            .removeIf(column ->
                                    like == null && List.of("postcode", "city").contains(column));
                    if (like == null) {
                        account.putAll(Map.of("class", Supply.HOUSEHOLD, "services", Services.BOTH.code()));
                    }
                });
        account.putAll(cells);
        requireNew(account.getOrDefault("account", ""));
        List<Edit> edits = new ArrayList<>(List.of(new Edit(InputKind.ACCOUNTS, account, true)));
        if (meter != null) {
            edits.addAll(installed(
                    meter,
                    Map.of(
                            "account",
                            account.getOrDefault("account", ""),
                            "role",
                            (account.getOrDefault("building", "").isEmpty() ? MeterRole.MAIN : MeterRole.FLAT).code()),
                    account.getOrDefault("start", "")));
        }
        return edits;
    }

    private Optional<String> firstOn(@Nullable String route) {
        return route == null
                ? Optional.empty()
                : StreamSupport.stream(Pages.flat(routes.accountsOn(route)).spliterator(), false)
                        .findFirst();
    }

    static List<Edit> installed(NewMeter meter, Map<String, String> usual, String day) {
        Map<String, String> cells = new TreeMap<>(usual);
        cells.putAll(Map.of("meter", meter.id(), "installed", day));
        cells.putAll(meter.cells());
        return List.of(new Edit(InputKind.METERS, cells, true), reading(meter.id(), day, meter.reading()));
    }

    private static Edit reading(String meter, Object day, BigDecimal value) {
        return new Edit(
                InputKind.READINGS,
                Map.of("meter", meter, "date", day.toString(), "value", value.toPlainString()),
                false);
    }

    /** On every account that has the old meter on that day. */
    public List<Edit> meterExchange(String old, LocalDate day, LastReading last, NewMeter next) {
        List<Edit> edits = new ArrayList<>();
        for (AccountData data : accountDataLoader.of(inputRows.accountsWith(List.of(old)))) {
            MeterLog log = data.meters().log(old).orElseThrow();
            if (log.meter().removed() == null
                    && DoubledDays.billedDays(log.meter(), data.rows())
                            .filter(days -> !days.last().isBefore(day)
                                    && !log.meter().installed().isAfter(day))
                            .isPresent()) {
                edits.add(new Edit(
                        InputKind.METERS,
                        Map.of("account", data.id(), "meter", old, "removed", day.toString()),
                        false));
                edits.addAll(installed(
                        next,
                        Map.of(
                                "account",
                                data.id(),
                                "role",
                                log.meter().role().code(),
                                "replaces",
                                old,
                                "place",
                                requireNonNullElse(log.meter().place(), ""),
                                "share",
                                log.shares().isEmpty()
                                        ? ""
                                        : Share.on(day, log.shares()).toPlainString()),
                        day.toString()));
            }
        }
        if (edits.isEmpty()) {
            throw Refusal.of("exchange.not_in_place", old, day);
        } else if (inputRows.meters(next.id()).stream()
                .anyMatch(row -> !InputTable.METERS.value(row).exit(null).isBefore(day))) {
            throw Refusal.of("edit.exists", next.id());
        }
        edits.add(last.edit(old, day, inputRows.lastReading(old, day)));
        return edits;
    }

    /**
     * @param day the seller's last, on which the meters are read
     * @param readings by meter; one with an empty name will do for an account with one meter
     */
    public List<Edit> changeOfOwner(
            String seller, LocalDate day, Map<String, String> buyer, Map<String, BigDecimal> readings) {
        AccountData data = dataOf(seller);
        Account last = row(data, day);
        String id = buyer.getOrDefault("account", "");
        requireNew(id);
        if (last.contract().start().isAfter(day)
                || (last.contract().end() != null && last.contract().end().isBefore(day))) {
            throw Refusal.of("owner.not_its_day", seller, day);
        }
        List<Edit> edits = new ArrayList<>();
        new AccountRows(data.rows())
                .byDay().values().stream()
                        .filter(row -> row.equals(last)
                                || Days.later(Days.ALWAYS, row.validFrom()).isAfter(day))
                        .forEach(row -> edits.add(
                                new Edit(InputKind.ACCOUNTS, with(cells(row), Map.of("end", day.toString())), false)));
        Map<String, String> given = new TreeMap<>(buyer);
        Takeover.billedToForBuyer(data, day, rules.office().goLive())
                .ifPresent(to -> given.putIfAbsent("billed_to", to.toString()));
        edits.addAll(buyersRows(new AccountRows(data.rows()).between(day, Days.NEVER), day, given));
        edits.addAll(dependentAccounts.passedTo(id, last, day));
        // Removed meters come along too, since estimates look at their readings.
        registerRows
                .of(InputKind.METERS, List.of(seller))
                .forEach(meter ->
                        edits.add(new Edit(InputKind.METERS, with(meter.cells(), Map.of("account", id)), true)));
        edits.addAll(handOver(data, day, readings));
        edits.addAll(new RunningTerms(registerRows, data, day.plusDays(1)).passedTo(id, rules.office()::recurs));
        return edits;
    }

    /** @param sellers from its last day on: what the later ones change about the property, such as its sewer, holds for the buyer */
    private List<Edit> buyersRows(List<Account> sellers, LocalDate day, Map<String, String> given) {
        Map<String, String> cells = buyersRow(sellers.get(0), day, given);
        List<Edit> edits = new ArrayList<>(List.of(new Edit(InputKind.ACCOUNTS, cells, true)));
        for (Account later : sellers.subList(1, sellers.size())) {
            Map<String, String> terms = ofTheSupply(later);
            terms.keySet().removeAll(List.of("postcode", "city"));
            Map<String, String> next = with(with(cells, terms), given);
            if (!next.equals(cells)) {
                edits.add(new Edit(
                        InputKind.ACCOUNTS, with(next, Map.of("valid_from", String.valueOf(later.validFrom()))), true));
            }
            cells = next;
        }
        return edits;
    }

    /** The buyer lives at the property unless another street is given. What earned the seller a subsidy is not passed on. */
    private Map<String, String> buyersRow(Account seller, LocalDate day, Map<String, String> given) {
        Map<String, String> old = cells(seller);
        Map<String, String> cells = ofTheSupply(seller);
        cells.put("supply_address", old.getOrDefault("supply_address", ""));
        if (given.containsKey("street") || given.containsKey("house")) {
            cells.put(
                    "supply_address",
                    requireNonNullElse(
                            seller.supply().address(), seller.buyer().premises().line()));
        } else if (seller.supply().address() == null && seller.buyer().recipient() == null) {
            Stream.of("street", "house", "flat").forEach(column -> cells.put(column, old.getOrDefault(column, "")));
        } else {
            throw Refusal.of("owner.needs_address", seller.id());
        }
        cells.putAll(Map.of(
                "delivery", Delivery.PAPER.code(), "start", day.plusDays(1).toString()));
        return with(cells, given);
    }

    private List<Edit> handOver(AccountData data, LocalDate day, Map<String, BigDecimal> readings) {
        List<String> meters = data.meters().logs().stream()
                .map(MeterLog::meter)
                .filter(meter -> meter.inPlaceOn(day) && meter.inPlaceOn(day.plusDays(1)))
                .map(Meter::id)
                .toList();
        Map<String, BigDecimal> named = meters.size() == 1 && readings.keySet().equals(Set.of(""))
                ? Map.of(meters.get(0), requireNonNull(readings.get("")))
                : readings;
        if (!named.keySet().equals(Set.copyOf(meters))) {
            throw meters.isEmpty() ? Refusal.of("owner.no_meters", data.id()) : Refusal.of("owner.readings", meters);
        }

        return new TreeMap<>(named)
                .entrySet().stream()
                        .map(reading -> LastReading.atSale(
                                reading.getKey(),
                                day,
                                reading.getValue(),
                                inputRows.lastReading(reading.getKey(), day)))
                        .toList();
    }

    /** With what chooses its groups, and its building. */
    private Map<String, String> ofTheSupply(Account row) {
        Map<String, String> all = cells(row);
        Map<String, String> cells = ofThePlace(row);
        Stream<String> criteria = rules.tariffs().all().stream()
                .flatMap(tariff -> tariff.groups().stream())
                .flatMap(group -> group.criteria().keySet().stream())
                .filter(row.otherColumns()::containsKey);
        Stream.concat(criteria, Stream.of("building", "water_group", "sewage_group"))
                .forEach(column -> cells.put(column, all.getOrDefault(column, "")));
        return cells;
    }

    private Map<String, String> ofThePlace(Account row) {
        Map<String, String> cells = new TreeMap<>(cells(row));
        cells.keySet().retainAll(OF_THE_PLACE);
        if (row.contract().hasPeriods()) {
            cells.put(
                    "cycle_ends", Integer.toString(row.contract().billingCycle().endsIn()));
        }
        return cells;
    }

    private void requireNew(String account) {
        if (!inputRows.of(InputTable.ACCOUNTS, List.of(account)).isEmpty()) {
            throw Refusal.of("edit.exists", account);
        }
    }

    private AccountData dataOf(String account) {
        return Optional.of(accountDataLoader.of(account))
                .filter(found -> !found.rows().isEmpty())
                .orElseThrow(() -> Refusal.of("cli.unknown_account", account));
    }

    private static Account row(AccountData data, LocalDate day) {
        return new AccountRows(data.rows()).on(day);
    }

    private Map<String, String> cells(Account row) {
        return registerRows
                .at(InputKind.ACCOUNTS, row.id(), Objects.toString(row.validFrom(), ""))
                .cells();
    }

    static Map<String, String> with(Map<String, String> cells, Map<String, String> changed) {
        Map<String, String> all = new TreeMap<>(cells);
        all.putAll(changed);
        return all;
    }
}
