package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.ObjectUtils;

/** Somebody's time at a house, under one account. */
public final class Contract {
    public final String account;
    public final Person person;
    public final House house;
    /** The first day that is Zdrój's to bill. */
    public final LocalDate first;
    /** Whose invoice its periods go on, by their last day: its own, or a payer's. */
    public final NavigableMap<LocalDate, Contract> payers = new TreeMap<>();

    /** The group of its water, for periods that end from each day on. A buyer's is not known until it is pinned. */
    public final NavigableMap<LocalDate, String> pins = new TreeMap<>();
    /** The days on which a meter was sealed for it, by the charge's id. */
    public final Map<String, LocalDate> seals = new TreeMap<>();
    /** The m³ of sewage that it was let off. */
    public final NavigableMap<LocalDate, BigDecimal> rebates = new TreeMap<>();

    public LocalDate last = LocalDate.MAX;
    /** A buyer whom a file has put on this account, while no clerk has said what that means. */
    public Optional<Person> stranger = Optional.empty();
    /** Whether its name and address have been erased from the register. */
    public boolean erased;

    Contract(String account, Person person, House house, LocalDate first) {
        this.account = account;
        this.person = person;
        this.house = house;
        this.first = first;
        payers.put(LocalDate.MIN, this);
    }

    public boolean hasEnded() {
        return !last.equals(LocalDate.MAX);
    }

    /** Itself, if it has no payer. */
    public Contract payerOn(LocalDate day) {
        return payers.floorEntry(day).getValue();
    }

    /** Its water is that of the days after this one. */
    public LocalDate opened() {
        return house.isMetered()
                ? ObjectUtils.max(first.minusDays(1), house.meters.get(0).fitted())
                : first.minusDays(1);
    }

    @Override
    public String toString() {
        return person + " (" + account + ")";
    }
}
