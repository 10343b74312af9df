package pl.zdroj.rating.pricing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.Exceedance;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Sample;
import pl.zdroj.rating.metering.Usage;
import pl.zdroj.tariffs.model.Indicator;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.Terms;

/** The charges for industrial sewage beyond its limits. */
final class Surcharges {
    private final Map<String, NavigableMap<LocalDate, Sample>> samples = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, BigDecimal> ownLimits;
    private final Set<Text> uncharged = new LinkedHashSet<>();

    Surcharges(List<Sample> samples, Map<String, BigDecimal> ownLimits) {
        this.ownLimits = ownLimits;
        samples.forEach(sample -> this.samples
                .computeIfAbsent(sample.indicator(), code -> new TreeMap<>())
                .put(sample.date(), sample));
    }

    List<Line> lines(List<Terms> terms, Usage usage, boolean note) {
        List<LocalDate> changes = samples.values().stream()
                .flatMap(byDate -> byDate.keySet().stream())
                .map(day -> day.plusDays(1))
                .toList();
        Map<String, List<PricedDays>> byIndicator = new TreeMap<>();
        for (Terms part : terms) {
            for (DayRange days : part.days().cutAt(changes)) {
                Terms steady = new Terms(days, part.tariff(), Days.later(days.first(), part.pricedAs()));
                for (Exceedance found : charged(part.tariff(), days.first())) {
                    String code = found.sample().indicator();
                    byIndicator
                            .computeIfAbsent(code, indicator -> new ArrayList<>())
                            .add(PricedDays.of(code, steady, Line.Unit.M3, found.perM3(), note)
                                    .because(List.of(), List.of(found)));
                }
            }
        }
        return byIndicator.values().stream()
                .flatMap(prices -> PricedDays.joined(prices).stream())
                .map(price -> price.line(
                        LineKind.SURCHARGE,
                        usage.spanned(Service.SEWAGE, price.days()),
                        usage.of(Service.SEWAGE, price.days()).notBelowZero().m3(),
                        null))
                .toList();
    }

    /** The samples met by {@link #lines} that could not be charged for want of a limit or a rate. */
    Set<Text> uncharged() {
        return uncharged;
    }

    private List<Exceedance> charged(Tariff tariff, LocalDate day) {
        Map<String, Sample> standing = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        samples.forEach((code, byDate) ->
                Optional.ofNullable(byDate.lowerEntry(day)).ifPresent(entry -> standing.put(code, entry.getValue())));
        List<Exceedance> charged = new ArrayList<>();
        Map<String, Exceedance> dearestOfSet = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Indicator indicator : tariff.indicators()) {
            Optional.ofNullable(standing.remove(indicator.code()))
                    .map(sample -> new Sample(sample.date(), indicator.code(), sample.value(), sample.monthlyAverage()))
                    .flatMap(sample -> exceedance(tariff, indicator, sample))
                    .ifPresent(found -> {
                        if (tariff.highestOnly().contains(indicator.set())) {
                            dearestOfSet.merge(indicator.set(), found, Surcharges::dearer);
                        } else {
                            charged.add(found);
                        }
                    });
        }
        standing.values().forEach(sample -> uncharged.add(notCharged("warning.unknown_indicator", tariff, sample)));
        charged.addAll(dearestOfSet.values());
        return charged;
    }

    private static Exceedance dearer(Exceedance first, Exceedance second) {
        return second.perM3().compareTo(first.perM3()) > 0 ? second : first;
    }

    private Optional<Exceedance> exceedance(Tariff tariff, Indicator indicator, Sample sample) {
        BigDecimal tariffMax =
                sample.monthlyAverage() && indicator.maxMonthly() != null ? indicator.maxMonthly() : indicator.max();
        Optional<BigDecimal> max =
                Optional.ofNullable(ownLimits.getOrDefault(indicator.code().toLowerCase(Locale.ROOT), tariffMax));
        Optional<BigDecimal> min = Optional.ofNullable(indicator.min());
        if (max.isEmpty() && min.isEmpty()) {
            uncharged.add(notCharged("warning.no_limit", tariff, sample));
        }
        return max.filter(limit -> sample.value().compareTo(limit) > 0)
                .or(() -> min.filter(limit -> sample.value().compareTo(limit) < 0))
                .flatMap(limit -> priced(tariff, indicator, sample, limit));
    }

    private Optional<Exceedance> priced(Tariff tariff, Indicator indicator, Sample sample, BigDecimal limit) {
        BigDecimal excess = sample.value().subtract(limit).abs();
        Optional<Exceedance> priced = indicator
                .bandFor(excess)
                .flatMap(band -> band.perM3(excess)
                        .map(perM3 -> new Exceedance(
                                sample,
                                indicator.name(),
                                indicator.unit(),
                                limit,
                                band.charge(),
                                requireNonNull(band.rate()),
                                perM3)));
        if (priced.isEmpty()) {
            uncharged.add(notCharged("warning.no_rate", tariff, sample));
        }
        return priced;
    }

    private static Text notCharged(String key, Tariff tariff, Sample sample) {
        return Text.of(key, sample.indicator(), sample.date(), tariff.id());
    }
}
