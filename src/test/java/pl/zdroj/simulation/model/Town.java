package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;

/** The truth about an invented town: who lived where, what water flowed, and who agreed to what. */
public final class Town {
    public static final LocalDate FIRST_DAY = LocalDate.of(2026, 3, 1);

    /** As many as there are on the first day. */
    public static final int HOUSES = 6;

    private static final List<String> GIVEN_NAMES =
            List.of("Anna", "Piotr", "Zofia", "Marek", "Halina", "Łukasz", "Irena");
    private static final List<String> SURNAMES =
            List.of("Wróbel", "Czapla", "Sowa", "Dudek", "Gil", "Żuraw", "Sikora", "Bocian", "Kruk", "Czajka", "Drozd");

    public final List<House> houses = new ArrayList<>();
    public final List<Contract> contracts = new ArrayList<>();
    private int people;
    private int meters;

    public Town() {
        for (int n = 0; n < HOUSES; n++) {
            House house = build(n == 4 ? 1 : 2, FIRST_DAY.minusDays(1));
            Person owner = n == 5 ? new Person("Piekarnia Kłos", "2222222222", "klos@example.com") : newcomer();
            owner.wantsEmail = n == 1 || n == 4;
            sign(owner, house, FIRST_DAY);
        }
    }

    public House build(int cycle, LocalDate metered) {
        int n = houses.size();
        House house = new House("ul. Łąkowa " + (n + 1), "R" + (1 + n % 2), cycle, 200 + 37 * n);
        house.meters.add(new Meter(newMeterId(), metered, BigDecimal.valueOf(100L * (n + 1))));
        houses.add(house);
        return house;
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
