package pl.zdroj.rating.account;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

/**
 * One row of an account: its data from {@code validFrom} until the next row.
 *
 * @param business whether the buyer buys as a business, and so must be invoiced through KSeF
 * @param building the account of the main meter, if this is a flat
 * @param pins the groups set by hand
 * @param otherColumns what else the row holds, for tariffs with criteria of their own
 * @param cycle in months; 0 for a buyer who has no periods
 * @param arrangement none for the usual one
 * @param contractStart set only while billing an account that was taken over from another system; {@code start} is then the day of that
 * @param oldReadingDay set likewise, if it is known up to which day's readings that system billed
 */
public record Account(
        String id,
        @Nullable LocalDate validFrom,
        Buyer buyer,
        boolean business,
        Contact contact,
        @Nullable String supplyAddress,
        String area,
        String customerClass,
        Services services,
        ReadingMode reading,
        int cycle,
        @Nullable Integer cycleEnds,
        LocalDate start,
        @Nullable LocalDate end,
        @Nullable String building,
        Map<Service, String> pins,
        Map<String, String> otherColumns,
        @Nullable Arrangement arrangement,
        @Nullable Particulars particulars,
        @Nullable LocalDate contractStart,
        @Nullable LocalDate oldReadingDay) {

    public static final String HOUSEHOLD = "household";

    /** Among the other columns: the individual bank account that the previous system gave it. */
    public static final String OLD_BANK_ACCOUNT = "old_bank_account";

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Account of(StoredAccount stored) {
        return stored.account();
    }

    @JsonValue
    StoredAccount stored() {
        return StoredAccount.of(this);
    }

    public Arrangement arranged() {
        return requireNonNullElse(arrangement, Arrangement.USUAL);
    }

    public Particulars details() {
        return requireNonNullElse(particulars, Particulars.NONE);
    }

    /** The row as it is billed when another system has billed the days before this one. */
    public Account takenOver(LocalDate day, LocalDate trueStart, @Nullable LocalDate readOn) {
        return new Account(
                id,
                validFrom,
                buyer,
                business,
                contact,
                supplyAddress,
                area,
                customerClass,
                services,
                reading,
                cycle,
                cycleEnds,
                day,
                end,
                building,
                pins,
                otherColumns,
                arrangement,
                particulars,
                trueStart,
                readOn);
    }

    public boolean hasPeriods() {
        return cycle > 0;
    }

    public Cycle billingCycle() {
        return new Cycle(
                cycle,
                cycleEnds != null
                        ? cycleEnds
                        : requireNonNullElse(contractStart, start)
                                .minusMonths(1)
                                .getMonthValue());
    }

    public boolean isHousehold() {
        return customerClass.equalsIgnoreCase(HOUSEHOLD);
    }

    /** The facts that its own columns give; the meters add the rest. */
    public Facts facts() {
        Map<String, String> facts = new HashMap<>(otherColumns);
        facts.put("account", id);
        facts.put("area", area);
        facts.put("name", buyer.address().name());
        facts.put("nip", requireNonNullElse(buyer.nip(), ""));
        facts.put("business", business ? "yes" : "no");
        facts.put("cycle_ends", Objects.toString(cycleEnds, ""));
        facts.put("street", buyer.address().street());
        facts.put("postcode", buyer.address().postcode());
        facts.put("city", buyer.address().city());
        facts.put("building", requireNonNullElse(building, ""));
        facts.put(Facts.CLASS, customerClass);
        facts.put(Facts.SERVICES, services.code());
        facts.put(Facts.READING, reading.code());
        facts.put(Facts.CYCLE, Integer.toString(cycle));
        facts.put(Facts.DELIVERY, contact.delivery().code());
        if (arrangement != null) {
            BiConsumer<String, @Nullable Object> put =
                    (fact, value) -> Optional.ofNullable(value).ifPresent(given -> facts.put(fact, given.toString()));
            put.accept("route", arrangement.route());
            put.accept("billing", arrangement.billing());
            put.accept("read_every", arrangement.readEvery());
            put.accept("payer", arrangement.payer());
            put.accept("internal", arrangement.internal() == null ? null : arrangement.internal() ? "yes" : "no");
        }
        return new Facts(facts);
    }

    public Account withTerm(LocalDate newStart, @Nullable LocalDate newEnd) {
        return with(this, newStart, newEnd, pins);
    }

    /** For a row with no periods, of an account that has them in another. */
    Account withCycleOf(Account other) {
        return new Account(
                id,
                validFrom,
                buyer,
                business,
                contact,
                supplyAddress,
                area,
                customerClass,
                services,
                reading,
                other.cycle,
                other.cycleEnds,
                other.start,
                end,
                building,
                pins,
                otherColumns,
                arrangement,
                particulars,
                contractStart,
                oldReadingDay);
    }

    public Account addressedAs(Account other) {
        return with(other, start, end, pins);
    }

    /** @param group empty for no pin */
    public Account pinned(Service service, String group) {
        Map<Service, String> changed = new TreeMap<>(pins);
        changed.compute(service, (key, old) -> group.isEmpty() ? null : group);
        return with(this, start, end, changed);
    }

    private Account with(
            Account addressee, LocalDate newStart, @Nullable LocalDate newEnd, Map<Service, String> newPins) {
        return new Account(
                id,
                validFrom,
                addressee.buyer,
                addressee.business,
                addressee.contact,
                supplyAddress,
                area,
                customerClass,
                services,
                reading,
                cycle,
                cycleEnds,
                newStart,
                newEnd,
                building,
                newPins,
                otherColumns,
                arrangement,
                particulars,
                contractStart,
                oldReadingDay);
    }
}
