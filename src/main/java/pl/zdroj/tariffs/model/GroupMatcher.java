package pl.zdroj.tariffs.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses among a tariff's groups. */
public final class GroupMatcher {
    private static final int NEAREST_NAMED = 3;

    private GroupMatcher() {}

    /** The account's group for a service: the pinned one, or else the best match. */
    public static GroupMatch group(Tariff tariff, Service service, Facts facts, @Nullable String pin) {
        List<Group> groups = groups(tariff, service, false);
        return pin == null ? best(groups, facts) : pinned(tariff, groups, pin);
    }

    /** The group whose fee is owed for a deduction meter under this service, if the tariff has one. */
    public static GroupMatch meterFee(Tariff tariff, Service service, Facts facts) {
        return best(groups(tariff, service, true), facts.with(Facts.BASIS, Facts.DEDUCTION));
    }

    private static List<Group> groups(Tariff tariff, Service service, boolean meterFees) {
        List<Group> groups = new ArrayList<>(tariff.groups());
        groups.removeIf(group -> group.service() != service || group.isMeterFee() != meterFees);
        return groups;
    }

    /** The best match under any of the services. The fee is owed once, so of two as good the first service's counts. */
    public static Optional<GroupMatch> meterFee(Tariff tariff, List<Service> services, Facts facts) {
        return services.stream()
                .map(service -> meterFee(tariff, service, facts))
                .filter(match -> !(match instanceof GroupMatch.None))
                .reduce((first, second) -> rank(second) > rank(first) ? second : first);
    }

    private static int rank(GroupMatch match) {
        return match instanceof GroupMatch.Tie tie
                ? tie.groups().get(0).rank()
                : ((GroupMatch.Found) match).group().rank();
    }

    private static GroupMatch pinned(Tariff tariff, List<Group> groups, String pin) {
        for (String entry : pin.split("\\|", -1)) {
            int colon = entry.lastIndexOf(':');
            if (colon >= 0 && !entry.substring(0, colon).strip().equalsIgnoreCase(tariff.id())) {
                continue;
            }
            String key = Group.key(entry.substring(colon + 1));
            for (Group group : groups) {
                if (Group.key(group.code()).equals(key)) {
                    return new GroupMatch.Found(group, true, List.of());
                }
            }
        }
        return new GroupMatch.UnknownPin(pin);
    }

    private static GroupMatch best(List<Group> groups, Facts facts) {
        List<Group> fitting = new ArrayList<>(groups);
        fitting.removeIf(group -> !group.accepts(facts));
        fitting.sort(Comparator.comparingInt(Group::rank).reversed());
        if (fitting.isEmpty()) {
            return new GroupMatch.None(nearest(groups, facts));
        }
        Group best = fitting.get(0);
        return fitting.size() > 1 && fitting.get(1).rank() == best.rank()
                ? new GroupMatch.Tie(fitting.stream()
                        .filter(group -> group.rank() == best.rank())
                        .toList())
                : new GroupMatch.Found(best, false, List.copyOf(fitting.subList(1, fitting.size())));
    }

    private static List<GroupMatch.NearMiss> nearest(List<Group> groups, Facts facts) {
        // A clerk can change how a meter is read or a bill is sent, but hardly what kind of customer this is.
        Comparator<GroupMatch.NearMiss> sameClassFirst =
                Comparator.comparing(miss -> miss.unmet().contains(Facts.CLASS));
        return groups.stream()
                .map(group -> new GroupMatch.NearMiss(group, group.unmet(facts)))
                .sorted(sameClassFirst.thenComparingInt(miss -> miss.unmet().size()))
                .limit(NEAREST_NAMED)
                .toList();
    }
}
