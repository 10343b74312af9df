package pl.zdroj.tariffs.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.text.Text;

/** Finds the gaps and ties in a tariff that will hold accounts, before any account meets them. */
public final class TariffReview {
    private TariffReview() {}

    public static List<Text> findings(Tariff tariff) {
        List<Text> findings = new ArrayList<>();
        List<Group> groups = tariff.groups();
        for (int i = 0; i < groups.size(); i++) {
            for (Group other : groups.subList(i + 1, groups.size())) {
                if (tie(tariff, groups.get(i), other)) {
                    findings.add(Text.of("review.tie", groups.get(i).code(), other.code()));
                }
            }
        }
        groups.stream()
                .filter(group -> lacksSewageGroup(tariff, group))
                .forEach(group -> findings.add(Text.of("review.no_sewage_group", group.code())));
        return findings;
    }

    /** Whether some account fits both equally well, with no third group to take all such accounts from them. */
    private static boolean tie(Tariff tariff, Group one, Group other) {
        if (!compete(one, other) || one.rank() != other.rank()) {
            return false;
        }
        return shared(one.criteria(), other.criteria())
                .filter(both -> tariff.groups().stream()
                        .noneMatch(third -> compete(one, third) && third.rank() > one.rank() && covers(third, both)))
                .isPresent();
    }

    private static boolean compete(Group one, Group other) {
        return one.service() == other.service() && one.isMeterFee() == other.isMeterFee();
    }

    /** Whether a water group is meant for customers of both services, and no sewage group takes any of them. */
    private static boolean lacksSewageGroup(Tariff tariff, Group water) {
        if (water.service() != Service.WATER
                || water.isMeterFee()
                || !water.criteria().getOrDefault(Facts.SERVICES, List.of()).contains("both")) {
            return false;
        }
        Map<String, List<String>> customers = new HashMap<>(water.criteria());
        customers.put(Facts.SERVICES, List.of("both"));
        return tariff.groups().stream()
                .filter(group -> group.service() == Service.SEWAGE && !group.isMeterFee())
                .noneMatch(group -> shared(customers, group.criteria()).isPresent());
    }

    /** The criteria of the accounts that meet both sets, if there can be any. */
    private static Optional<Map<String, List<String>>> shared(
            Map<String, List<String>> one, Map<String, List<String>> other) {
        Map<String, List<String>> both = new HashMap<>(one);
        other.forEach((fact, values) -> both.merge(
                fact,
                values,
                (mine, theirs) -> mine.stream().filter(theirs::contains).toList()));
        return both.containsValue(List.<String>of()) ? Optional.empty() : Optional.of(both);
    }

    private static boolean covers(Group group, Map<String, List<String>> customers) {
        return group.criteria().entrySet().stream().allMatch(criterion -> {
            List<String> values = customers.get(criterion.getKey());
            return values != null && criterion.getValue().containsAll(values);
        });
    }
}
