package pl.zdroj.rating.bill;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;

/** A tariff that a bill touches, as it was then, with the account's groups in it. */
@StoredAs("id name decision effectiveFrom minPaymentDays groups")
public record AppliedTariff(
        String id,
        String name,
        @Nullable String decision,
        LocalDate effectiveFrom,
        int minPaymentDays,
        List<Choice> groups) {

    /**
     * Why a group applies.
     *
     * @param kind the volume line or the meter fee that it prices
     * @param facts the account's facts that the group asks about
     * @param outranked less specific groups that fit as well
     */
    @StoredAs("kind group pinned facts outranked")
    public record Choice(
            LineKind kind, String group, boolean pinned, Map<String, String> facts, List<String> outranked) {}
}
