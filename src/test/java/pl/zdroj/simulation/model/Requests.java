package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What customers have told the office through the portal, and it has yet to deal with. */
public final class Requests {
    /** Oldest first. */
    public final List<Request> open = new ArrayList<>();

    /** Each meter's latest reading by its customer, if it was set aside for a clerk. */
    public final List<OddReading> oddReadings = new ArrayList<>();

    private int written;

    /** A complaint, or a request for a refund. */
    public record Request(Contract from, boolean forRefund, boolean atDesk, LocalDate day, String words) {
        public LocalDate deadline() {
            return day.plusDays(14);
        }
    }

    public record OddReading(Contract from, Meter meter, LocalDate day, BigDecimal value, boolean isTrue) {}

    /** Words by which a request can be told from any other. */
    public String newMark() {
        return "(sprawa " + ++written + ")";
    }
}
