package pl.zdroj.rating.account;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Service;

/**
 * One row of an account: its data from {@code validFrom} until the next row.
 *
 * @param otherColumns what else the row holds, for tariffs with criteria of their own
 * @param arrangement none for the usual one
 */
public record Account(
        String id,
        @Nullable LocalDate validFrom,
        Customer customer,
        Supply supply,
        Contract contract,
        Map<String, String> otherColumns,
        @Nullable Arrangement arrangement,
        @Nullable Particulars particulars) {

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

    public Buyer buyer() {
        return customer.buyer();
    }

    /** The facts that its own columns give; the meters add the rest. */
    public Facts facts() {
        Map<String, String> facts = new HashMap<>(otherColumns);
        facts.put("account", id);
        facts.put("area", supply.area());
        facts.put("name", buyer().address().name());
        facts.put("nip", requireNonNullElse(buyer().nip(), ""));
        facts.put("business", customer.business() ? "yes" : "no");
        facts.put("cycle_ends", Objects.toString(contract.cycleEnds(), ""));
        facts.put("street", buyer().address().street());
        facts.put("postcode", buyer().address().postcode());
        facts.put("city", buyer().address().city());
        facts.put("building", requireNonNullElse(supply.building(), ""));
        facts.put(Facts.CLASS, supply.customerClass());
        facts.put(Facts.SERVICES, supply.services().code());
        facts.put(Facts.READING, supply.reading().code());
        facts.put(Facts.CYCLE, Integer.toString(contract.cycle()));
        facts.put(Facts.DELIVERY, customer.contact().delivery().code());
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

    public Account withTerm(LocalDate start, @Nullable LocalDate end) {
        return with(contract.withTerm(start, end));
    }

    /** The row as it is billed when another system has billed the days before this one. */
    public Account takenOver(LocalDate day, LocalDate trueStart, @Nullable LocalDate readOn) {
        return with(new Contract(day, contract.end(), contract.cycle(), contract.cycleEnds(), trueStart, readOn));
    }

    /** For a row with no periods, of an account that has them in another. */
    Account withCycleOf(Account other) {
        return with(contract.withCycleOf(other.contract));
    }

    public Account addressedAs(Account other) {
        return new Account(id, validFrom, other.customer, supply, contract, otherColumns, arrangement, particulars);
    }

    /** @param group empty for no pin */
    public Account pinned(Service service, String group) {
        return new Account(
                id,
                validFrom,
                customer,
                supply.pinned(service, group),
                contract,
                otherColumns,
                arrangement,
                particulars);
    }

    private Account with(Contract changed) {
        return new Account(id, validFrom, customer, supply, changed, otherColumns, arrangement, particulars);
    }
}
