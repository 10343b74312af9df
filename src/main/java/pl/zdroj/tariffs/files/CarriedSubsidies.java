package pl.zdroj.tariffs.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Subsidy;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;

/** The council votes a subsidy for its own days, which do not end when a new tariff begins. */
record CarriedSubsidies(Tariff earlier, Tariff next) {
    /** The next tariff, with the subsidies that are still running and a doubt for each that does not fit it. */
    Tariff carried() {
        List<Subsidy> carried = new ArrayList<>();
        List<Text> questions = new ArrayList<>();
        for (Subsidy subsidy : earlier.subsidies()) {
            if (subsidy.days().last().isBefore(next.effectiveFrom())) {
                continue;
            }
            List<String> lost = subsidy.groups().stream()
                    .filter(code -> successor(subsidy, code).isEmpty())
                    .toList();
            if (!lost.isEmpty()) {
                questions.add(Text.of("tariff.subsidy_lost_groups", next.id(), earlier.id(), subsidy.amount(), lost));
            }
            // A lost group's code is kept, so that a later tariff asks about it as well.
            List<String> codes = subsidy.groups().stream()
                    .map(code -> successor(subsidy, code).map(Group::code).orElse(code))
                    .toList();
            carried.add(new Subsidy(subsidy.service(), codes, subsidy.days(), subsidy.amount(), subsidy.only()));
        }
        Tariff subsidised = next.withSubsidies(carried);
        questions.addAll(SubsidyTable.abovePrices(subsidised, "tariff.carried_over_price"));
        return subsidised.doubting(questions.stream()
                .map(question -> TariffDoubt.of(TariffDoubt.DoubtType.FILES, question, "subsidies"))
                .toList());
    }

    /** A code that has passed to another class of customer is not the same group. */
    private Optional<Group> successor(Subsidy subsidy, String code) {
        List<String> classes =
                group(earlier, subsidy, code).map(CarriedSubsidies::classes).orElse(List.of());
        return group(next, subsidy, code)
                .filter(group -> classes.isEmpty()
                        || classes(group).isEmpty()
                        || !Collections.disjoint(classes, classes(group)));
    }

    private static Optional<Group> group(Tariff tariff, Subsidy subsidy, String code) {
        return tariff.groups().stream()
                .filter(group -> group.service() == subsidy.service()
                        && Group.key(group.code()).equals(Group.key(code)))
                .findFirst();
    }

    private static List<String> classes(Group group) {
        return group.criteria().getOrDefault(Facts.CLASS, List.of());
    }
}
