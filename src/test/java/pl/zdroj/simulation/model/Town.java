package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/** The truth about an invented town: who lived where, what water flowed, and who agreed to what. */
public final class Town {
    public static final LocalDate FIRST_DAY = LocalDate.of(2026, 3, 1);

    /** Early enough for the first day's meters to have a history. */
    private static final LocalDate METERED = LocalDate.of(2025, 9, 30);

    private static final List<String> GIVEN_NAMES =
            List.of("Anna", "Piotr", "Zofia", "Marek", "Halina", "Łukasz", "Irena");
    private static final List<String> SURNAMES =
            List.of("Wróbel", "Czapla", "Sowa", "Dudek", "Gil", "Żuraw", "Sikora", "Bocian", "Kruk", "Czajka", "Drozd");

    public final List<House> houses = new ArrayList<>();
    public final List<Contract> contracts = new ArrayList<>();
    private int people;
    private int meters;

    public Town() {
        settle(2, House.Kind.PLAIN).house.sewerFrom = LocalDate.MAX;
        Contract gardener = settle(2, House.Kind.PLAIN);
        gardener.person.wantsEmail = true;
        gardener.house.fitInGarden(newMeterId(), METERED).read.add(gardener.opened());
        settle(2, House.Kind.BY_VISITS);
        settle(2, House.Kind.TAKEN_OVER);
        settle(1, House.Kind.PLAIN).person.wantsEmail = true;
        Contract firm = settle(2, House.Kind.PLAIN, new Person("Piekarnia Kłos", "2222222222", "klos@example.com"));
        settle(2, House.Kind.PLAIN).payers.put(LocalDate.MIN, firm);
        settle(2, House.Kind.BUILDING).house.flats.add(settle(2, House.Kind.FLAT).house);
        settle(2, House.Kind.FLAT_RATE).house.persons.put(LocalDate.MIN, 2);
    }

    private Contract settle(int cycle, House.Kind kind) {
        return settle(cycle, kind, newcomer());
    }

    private Contract settle(int cycle, House.Kind kind, Person owner) {
        Contract contract =
                sign(owner, build(cycle, kind, METERED), FIRST_DAY.minusMonths(kind == House.Kind.TAKEN_OVER ? 1 : 0));
        contract.house.meters.forEach(meter -> meter.read.add(contract.opened()));
        return contract;
    }

    public House build(int cycle, House.Kind kind, LocalDate metered) {
        int n = houses.size();
        House house = new House("ul. Łąkowa " + (n + 1), "R" + (1 + n % 2), cycle, kind, 200 + 37 * n);
        if (kind != House.Kind.FLAT_RATE) {
            house.fit(newMeterId(), metered, BigDecimal.valueOf(100L * (n + 1)));
        }
        houses.add(house);
        return house;
    }

    /** The bakery, which pays for others too. */
    public Contract firm() {
        return contracts.stream().filter(one -> one.person.isFirm()).findFirst().orElseThrow();
    }

    public Optional<House> buildingOf(House flat) {
        return houses.stream().filter(house -> house.flats.contains(flat)).findFirst();
    }

    public String newMeterId() {
        return "W-" + (7001 + meters++);
    }

    /** No two have one name, so a name on a page tells whose it is. */
    public Person newcomer() {
        int n = people++;
        String name = GIVEN_NAMES.get(n % GIVEN_NAMES.size()) + " " + SURNAMES.get(n % SURNAMES.size());
        return new Person(name, "", "osoba" + n + "@example.com");
    }

    public String nextAccount() {
        return "%04d".formatted(101 + contracts.size());
    }

    public Contract sign(Person person, House house, LocalDate first) {
        Contract contract = new Contract(nextAccount(), person, house, first);
        contracts.add(contract);
        return contract;
    }

    /** Oldest first. */
    public List<Contract> contractsAt(House house) {
        return contracts.stream().filter(contract -> contract.house == house).toList();
    }

    public Contract latestAt(House house) {
        return contractsAt(house).get(contractsAt(house).size() - 1);
    }

    public Contract contract(String account) {
        return contracts.stream()
                .filter(contract -> contract.account.equals(account))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("The town has no account " + account));
    }
}
