package pl.zdroj.reports.exports;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.table.ListingOf;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.receivables.dunning.SubsidyClaim;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;

/** Sums over documents, by tariff group. A correction counts as its period after, less its period before. */
final class GroupSales {
    private static final int MONTHS_IN_A_YEAR = 12;

    private GroupSales() {}

    private record Sum(BigDecimal m3, Money forVolume, Money fees) {
        Sum plus(Sum other) {
            return new Sum(m3.add(other.m3), forVolume.plus(other.forVolume), fees.plus(other.fees));
        }

        List<@Nullable Object> cells() {
            return Sql.values(m3, forVolume, fees, forVolume.plus(fees));
        }
    }

    /** @param sign -1 for a line that a correction takes back */
    private record Signed(Bill bill, Line line, BigDecimal sign) {
        /** Shares a figure out over the line's days as its use fell, rounding the running total so that nothing is lost. */
        BigDecimal share(BigDecimal whole, DayRange days) {
            return upTo(whole, days.last())
                    .subtract(upTo(whole, days.dayBefore()))
                    .multiply(sign);
        }

        Sum sum(DayRange days) {
            Money net = new Money(share(line.net().zloty(), days));
            return line.unit() == Line.Unit.M3
                    ? new Sum(share(line.quantity(), days), net, Money.ZERO)
                    : new Sum(Volume.ZERO.m3(), Money.ZERO, net);
        }

        private BigDecimal upTo(BigDecimal whole, LocalDate day) {
            Service service = line.kind() == LineKind.WATER ? Service.WATER : Service.SEWAGE;
            boolean byUse = line.unit() == Line.Unit.M3
                    && line.item() == null
                    && bill.usage().of(service, line.days()).m3().signum() > 0;
            Function<DayRange, BigDecimal> weight =
                    days -> byUse ? bill.usage().of(service, days).m3() : BigDecimal.valueOf(days.length());
            return Ratio.of(
                            whole.multiply(line.days().upTo(day).map(weight).orElse(BigDecimal.ZERO)),
                            weight.apply(line.days()))
                    .rounded(whole.scale());
        }
    }

    private static void eachLine(Iterable<Part> parts, Consumer<Signed> lines) {
        BiConsumer<BilledPeriod, BigDecimal> add = (period, sign) -> period.bill().lines().stream()
                .filter(line -> period.state() == BilledPeriod.State.BILLED
                        && line.quantity().signum() != 0)
                .forEach(line -> lines.accept(new Signed(period.bill(), line, sign)));
        for (Part part : parts) {
            add.accept(part.change().after(), BigDecimal.ONE);
            Optional.ofNullable(part.change().before())
                    .ifPresent(before -> add.accept(before, BigDecimal.ONE.negate()));
        }
    }

    /** @param served the days whose service counts */
    static Listing byGroup(Iterable<Part> parts, DayRange served) {
        Map<List<Object>, Sum> sums = new TreeMap<>(Comparator.comparing(List::toString));
        eachLine(parts, signed -> {
            Line line = signed.line();
            Optional<DayRange> counted = line.days().overlap(served);
            if (counted.isEmpty()) {
                return;
            } else if (line.item() != null) {
                sums.merge(List.of("", "", line.kind().pricedBy(), line.group()), signed.sum(counted.get()), Sum::plus);
                return;
            }
            LocalDate start = signed.bill().tariffs().stream()
                    .filter(tariff -> tariff.id().equals(line.origin().tariff()))
                    .findFirst()
                    .orElseThrow()
                    .effectiveFrom();
            int year = (line.origin().month() - 1) / MONTHS_IN_A_YEAR + 1;
            // A price that stays the same leaves one line across the turn of the year.
            List<LocalDate> turns =
                    IntStream.range(year, year + 10).mapToObj(start::plusYears).toList();
            year += (int) turns.stream()
                    .filter(turn -> !turn.isAfter(counted.get().first()))
                    .count();
            for (DayRange days : counted.get().cutAt(turns)) {
                sums.merge(
                        List.of(line.origin().tariff(), year++, line.kind().pricedBy(), line.group()),
                        signed.sum(days),
                        Sum::plus);
            }
        });
        return new Listing(
                "sales",
                List.of("tariff", "tariff_year", "kind", "group", "m3", "volume_net", "fees_net", "net"),
                Pages.mapped(
                        sums.entrySet(),
                        row -> ListUtils.union(row.getKey(), row.getValue().cells())));
    }

    private record Claimed(String tariff, LineKind kind, String group, BigDecimal perM3, BigDecimal vatRate) {}

    static List<SubsidyClaim.Row> subsidised(Iterable<Part> parts, DayRange served) {
        Map<Claimed, BigDecimal> volumes = new TreeMap<>(Comparator.comparing(Claimed::toString));
        eachLine(parts, signed -> {
            Line line = signed.line();
            line.origin()
                    .subsidies()
                    .forEach(subsidy -> subsidy.days()
                            .overlap(served)
                            .ifPresent(days -> volumes.merge(
                                    new Claimed(
                                            line.origin().tariff(),
                                            line.kind(),
                                            line.group(),
                                            Price.asShown(subsidy.amount()),
                                            line.vatRate()),
                                    signed.share(line.quantity(), days),
                                    BigDecimal::add)));
        });
        List<SubsidyClaim.Row> rows = new ArrayList<>();
        volumes.forEach((claim, m3) -> rows.add(
                new SubsidyClaim.Row(claim.tariff(), claim.kind(), claim.group(), m3, claim.perM3(), claim.vatRate())));
        return rows;
    }

    /** The gmina's subsidy includes VAT. */
    static Listing subsidies(Iterable<Part> parts, DayRange served) {
        return new ListingOf<>("subsidies", subsidised(parts, served))
                .with("tariff", SubsidyClaim.Row::tariff)
                .with("kind", SubsidyClaim.Row::kind)
                .with("group", SubsidyClaim.Row::group)
                .with("m3", SubsidyClaim.Row::m3)
                .with("subsidy_per_m3", SubsidyClaim.Row::perM3)
                .with("net", SubsidyClaim.Row::net)
                .with("vat_rate", SubsidyClaim.Row::vatRate)
                .with("vat", SubsidyClaim.Row::vat)
                .with("gross", row -> row.net().plus(row.vat()))
                .listing();
    }
}
