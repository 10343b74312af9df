package pl.zdroj.tariffs.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.StoredAs;

/**
 * A net amount per m³ that the gmina pays in the customer's place.
 *
 * @param groups group codes; none means every group of the service
 * @param only none for all of their accounts
 */
@StoredAs("service groups days amount only")
public record Subsidy(
        Service service,
        List<String> groups,
        DayRange days,
        BigDecimal amount,
        @Nullable Condition only) {
    boolean appliesTo(Group group, LocalDate day) {
        return service == group.service() && days.contains(day) && (groups.isEmpty() || groups.contains(group.code()));
    }
}
