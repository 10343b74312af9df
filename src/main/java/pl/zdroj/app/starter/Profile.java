package pl.zdroj.app.starter;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.GroupMatch;
import pl.zdroj.tariffs.model.GroupMatcher;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.Tariffs;

/** A kind of customer that some tariff has groups for. */
record Profile(
        String area,
        String customerClass,
        Services services,
        String basis,
        boolean deduction,
        ReadingMode reading,
        int cycle,
        Delivery delivery) {
    private static final Map<String, Integer> SHARES = Map.ofEntries(
            Map.entry("household", 90),
            Map.entry("business", 7),
            Map.entry("budget", 1),
            Map.entry("farm", 2),
            Map.entry("both", 16),
            Map.entry("water", 3),
            Map.entry("sewage", 1),
            Map.entry("meter", 24),
            Map.entry("norm", 1),
            Map.entry("flat", 2),
            Map.entry("paper", 7),
            Map.entry("email", 3),
            Map.entry("ksef", 10));

    /** Every combination that the tariffs can bill without a pin. */
    static List<Profile> under(Tariffs tariffs, LocalDate day) {
        return tariffs.areas().stream()
                .flatMap(area -> tariffs.on(area, day).stream())
                .flatMap(tariff -> Stream.of("household", "farm", "budget", "business")
                        .flatMap(customerClass -> combinations(tariff.area(), customerClass))
                        .filter(profile -> profile.fits(tariff)))
                .toList();
    }

    private static Stream<Profile> combinations(String area, String customerClass) {
        Stream<Delivery> channels =
                isFirm(customerClass) ? Stream.of(Delivery.KSEF) : Stream.of(Delivery.PAPER, Delivery.EMAIL);
        return channels.flatMap(delivery -> Stream.of(Services.WATER, Services.SEWAGE, Services.BOTH)
                .flatMap(services -> Stream.of("meter", "norm", "flat")
                        .flatMap(basis -> Stream.of(false, true)
                                .filter(deduction -> !deduction || (basis.equals("meter") && services == Services.BOTH))
                                .flatMap(deduction -> Stream.of(ReadingMode.values())
                                        .flatMap(reading -> Stream.of(1, 2)
                                                .map(cycle -> new Profile(
                                                        area,
                                                        customerClass,
                                                        services,
                                                        basis,
                                                        deduction,
                                                        reading,
                                                        cycle,
                                                        delivery)))))));
    }

    private boolean fits(Tariff tariff) {
        Facts facts = new Facts(Map.of(
                Facts.CLASS,
                customerClass,
                Facts.SERVICES,
                services.code(),
                Facts.BASIS,
                basis,
                Facts.DEDUCTION,
                deduction ? "yes" : "no",
                Facts.READING,
                reading.code(),
                Facts.CYCLE,
                Integer.toString(cycle),
                Facts.DELIVERY,
                delivery.code()));
        return services.each().stream()
                .allMatch(service -> GroupMatcher.group(tariff, service, facts, null) instanceof GroupMatch.Found);
    }

    /** How common it is, against the others. */
    int weight() {
        return Stream.of(customerClass, services.code(), basis, delivery.code())
                                .mapToInt(trait -> SHARES.getOrDefault(trait, 1))
                                .reduce(1, Math::multiplyExact)
                        * (deduction ? 1 : 5)
                        * (cycle == 1 ? 1 : 40)
                        / 100
                + 1;
    }

    boolean isFirm() {
        return isFirm(customerClass);
    }

    private static boolean isFirm(String customerClass) {
        return customerClass.equals("business") || customerClass.equals("budget");
    }
}
