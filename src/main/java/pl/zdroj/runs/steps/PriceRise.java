package pl.zdroj.runs.steps;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.tariffs.model.Service;

/**
 * Some bills against what they would be at the prices and flat rates of the accounts' last ones. More water on the meter, a
 * draw or a laboratory's sample raises both sides alike, so what is left of the difference has no reason in the readings.
 *
 * @param repriced whether some price is many times what its group last paid, however few accounts that touches
 */
record PriceRise(Money billed, Money usual, boolean repriced) {
    static final PriceRise NONE = new PriceRise(Money.ZERO, Money.ZERO, false);

    private static final BigDecimal WILD_TIMES = BigDecimal.valueOf(3);
    private static final BigDecimal WILD_PRICE_TIMES = BigDecimal.valueOf(5);
    private static final Money TRIFLE = new Money(BigDecimal.valueOf(100));
    private static final int SHARE_DECIMALS = 6;

    /** Of the plan's documents that have a bill to be compared with. */
    static PriceRise of(Plan plan, @Nullable BilledPeriod latest) {
        PriceRise rise = NONE;
        BilledPeriod previous = latest;
        for (Change change : plan.changes().stream().filter(Change::isOfAPeriod).toList()) {
            BilledPeriod earlier = change.before() != null ? change.before() : previous;
            if (earlier != null
                    && change.after().state() == BilledPeriod.State.BILLED
                    && (change.needsInvoice() || change.needsCorrection())) {
                rise = rise.plus(of(change.after().bill(), earlier.bill()));
            }
            previous = change.before() == null ? change.after() : previous;
        }
        return rise;
    }

    private static PriceRise of(Bill bill, Bill earlier) {
        BigDecimal share = shareAtEarlierNorms(bill, earlier);
        return bill.chargedLines().stream()
                .map(line -> of(line, earlier, share))
                .reduce(NONE, PriceRise::plus);
    }

    private static PriceRise of(Line line, Bill earlier, BigDecimal share) {
        // Within one tariff, another group's price comes from the account's data and is no typo in the tariff.
        Optional<Line> like = earlier.lines().stream()
                .filter(old -> old.kind() == line.kind()
                        && old.kind() != LineKind.SURCHARGE
                        && old.unit() == line.unit()
                        && isSameCharge(old, line)
                        && old.unitPrice().signum() > 0)
                .filter(old -> old.group().equals(line.group())
                        || !old.origin().tariff().equals(line.origin().tariff()))
                .max(Comparator.comparing(Line::unitPrice));
        BigDecimal price = like.map(Line::unitPrice).orElse(line.unitPrice());
        BigDecimal quantity = line.unit() == Line.Unit.M3 ? line.quantity().multiply(share) : line.quantity();
        boolean repriced = like.filter(old -> old.group().equals(line.group())).isPresent()
                && line.unitPrice().compareTo(price.multiply(WILD_PRICE_TIMES)) >= 0;
        return new PriceRise(line.net(), Money.rounded(quantity.multiply(price)), repriced);
    }

    /** Charges of one item may each have their own price. */
    private static boolean isSameCharge(Line one, Line other) {
        return one.item() == null
                || other.item() == null
                || one.item().charge().equals(other.item().charge());
    }

    /** How much of the bill's m³ would be left if its flat rates had not grown. */
    private static BigDecimal shareAtEarlierNorms(Bill bill, Bill earlier) {
        BigDecimal rate = monthlyNorm(bill);
        BigDecimal before = monthlyNorm(earlier);
        if (before.signum() == 0 || rate.compareTo(before) <= 0) {
            return BigDecimal.ONE;
        }
        BigDecimal flat = Volume.sum(bill.usage().norms(), use -> use.isOnce() ? Volume.ZERO : use.in(bill.period()))
                .m3();
        BigDecimal all = bill.usage()
                .total(Service.WATER)
                .m3()
                .max(bill.usage().total(Service.SEWAGE).m3())
                .max(flat);
        return all.signum() == 0
                ? BigDecimal.ONE
                : BigDecimal.ONE.subtract(flat.multiply(rate.subtract(before))
                        .divide(all.multiply(rate), SHARE_DECIMALS, RoundingMode.HALF_UP));
    }

    private static BigDecimal monthlyNorm(Bill bill) {
        return bill.usage().norms().stream()
                .filter(use -> !use.isOnce())
                .map(use -> use.units().multiply(use.m3PerMonth()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    PriceRise plus(PriceRise other) {
        return new PriceRise(billed.plus(other.billed), usual.plus(other.usual), repriced || other.repriced);
    }

    Money excess() {
        return billed.minus(usual);
    }

    boolean isWild() {
        return repriced
                || (billed.zloty().compareTo(usual.zloty().multiply(WILD_TIMES)) > 0 && excess().compareTo(TRIFLE) > 0);
    }
}
