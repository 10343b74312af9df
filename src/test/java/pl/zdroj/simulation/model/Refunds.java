package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.lang3.ObjectUtils;

/** The overpayments that the office has promised to give back. */
public final class Refunds {
    private static final int DAYS_TO_PAY = 14;

    /** By account. */
    public final SortedMap<String, Request> waiting = new TreeMap<>();

    /** Those that are booked, and that the bank has yet to make. */
    public final List<Cashbook.Item> ordered = new ArrayList<>();

    private final Map<Cashbook.Item, Request> answered = new HashMap<>();

    public static final class Request {
        public BigDecimal amount = BigDecimal.ZERO;
        public LocalDate deadline = LocalDate.MAX;
        public boolean atDesk;

        /** Whether a payment of the account has been taken back since, so that less may be left for it. */
        public boolean weakened;
    }

    /** It takes the place of one that waits, and keeps the earlier deadline. */
    public void accept(String account, BigDecimal amount, LocalDate askedOn, boolean atDesk) {
        Request request = new Request();
        request.amount = amount;
        request.atDesk = atDesk;
        request.deadline = askedOn.plusDays(DAYS_TO_PAY);
        Optional.ofNullable(waiting.put(account, request))
                .ifPresent(earlier -> request.deadline = ObjectUtils.min(request.deadline, earlier.deadline));
    }

    public void paid(Cashbook.Item payout) {
        if (payout.via().equals(Cashbook.BANK)) {
            ordered.add(payout);
        }
        Request request = waiting.get(payout.account());
        if (request != null) {
            answered.put(payout, request);
            request.amount = request.amount.add(payout.amount()).max(BigDecimal.ZERO);
            waiting.values().removeIf(any -> any.amount.signum() == 0);
        }
    }

    /** The request that it had answered waits again, together with any later one. */
    public void unpaid(Cashbook.Item payout) {
        ordered.remove(payout);
        Request first = answered.remove(payout);
        if (first != null) {
            if (waiting.putIfAbsent(payout.account(), first) == null) {
                first.amount = BigDecimal.ZERO;
            }
            Request request = waiting.get(payout.account());
            request.amount = request.amount.subtract(payout.amount());
            request.deadline = ObjectUtils.min(request.deadline, first.deadline);
        }
    }
}
