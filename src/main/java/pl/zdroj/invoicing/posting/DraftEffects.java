package pl.zdroj.invoicing.posting;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.plan.Plan;

/**
 * What posting a draft does beside its bills.
 *
 * @param oneOffs for each one-off charge that it touches, whether that ends up on a bill
 * @param billsANewPeriod whether the account counts as billed in its route's progress
 * @param postedWith the accounts whose drafts may share a document with this one
 * @param follows whether it is one of those, and so is posted with another
 */
@StoredAs("oneOffs billsANewPeriod postedWith follows")
public record DraftEffects(
        Map<String, Boolean> oneOffs, boolean billsANewPeriod, List<String> postedWith, boolean follows) {

    /** @param group the accounts that were worked out together, the plan's own among them */
    public static DraftEffects of(Plan plan, List<String> group) {
        Set<String> billed = new HashSet<>();
        plan.changes().forEach(change -> change.placeOneOffs(billed));
        Map<String, Boolean> oneOffs = new TreeMap<>();
        plan.changes().stream()
                .flatMap(change -> Stream.concat(Stream.ofNullable(change.before()), Stream.of(change.after())))
                .forEach(period ->
                        period.bill().oneOffs().forEach(charge -> oneOffs.put(charge, billed.contains(charge))));
        boolean first = group.get(0).equals(plan.account());
        return new DraftEffects(
                oneOffs,
                plan.changes().stream().anyMatch(change -> change.before() == null && change.isOfAPeriod()),
                first ? group.subList(1, group.size()) : List.of(),
                !first);
    }
}
