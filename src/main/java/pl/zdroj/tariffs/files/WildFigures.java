package pl.zdroj.tariffs.files;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Indicator;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Subsidy;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;

/** Figures so far from any approved tariff's that a decimal point has probably slipped. docs/mistakes.md lists the limits. */
final class WildFigures {
    private static final int PRICE_STEP = 3;
    private static final int PRICE_SPREAD = 5;
    private static final int SEWAGE_OVER_WATER = 8;
    private static final int FEE_STEP = 5;
    private static final int HOUSEHOLD_FEE_SPREAD = 8;
    private static final int FEE_SPREAD = 50;
    private static final Range WATER = new Range("1", "40");
    private static final Range SEWAGE = new Range("1", "70");
    private static final Range HOUSEHOLD_FEE = new Range("0.15", "100");
    private static final Range BUSINESS_FEE = new Range("0.15", "400");
    /** The gmina pays one fee for all its hydrants. */
    private static final Range GMINA_FEE = new Range("0.15", "5000");

    private static final BigDecimal ORDINARY_FEE = BigDecimal.valueOf(25);
    private static final Range RATE_PER_KG = new Range("0.5", "5000");
    private static final Range RATE_PER_M3 = new Range("0.05", "100");
    private static final BigDecimal LEAST_SUBSIDY = new BigDecimal("0.05");
    private static final BigDecimal MOST_SUBSIDISED = new BigDecimal("0.8");
    private static final List<Integer> VAT_RATES = List.of(0, 5, 7, 8, 22, 23);

    private final Tariff tariff;

    /** Zero is a decision and no slip of a decimal point. */
    private record Range(BigDecimal least, BigDecimal most) {
        Range(String least, String most) {
            this(new BigDecimal(least), new BigDecimal(most));
        }

        boolean excludes(BigDecimal figure) {
            return figure.signum() > 0 && (figure.compareTo(least) < 0 || figure.compareTo(most) > 0);
        }
    }

    WildFigures(Tariff tariff) {
        this.tariff = tariff;
    }

    List<TariffDoubt> own() {
        List<TariffDoubt> doubts = new ArrayList<>();
        for (Group group : tariff.groups()) {
            for (int month : group.prices().keySet()) {
                price(group, month).ifPresent(doubts::add);
                fee(group, month).ifPresent(doubts::add);
            }
        }
        sewageAgainstWater().ifPresent(doubts::add);
        tariff.vat().forEach((day, rate) -> {
            if (VAT_RATES.stream().noneMatch(known -> rate.compareTo(BigDecimal.valueOf(known)) == 0)) {
                doubts.add(doubt(Text.of("wild.vat", tariff.id(), rate), "vat", rate));
            }
        });
        tariff.subsidies().forEach(subsidy -> subsidy(subsidy).ifPresent(doubts::add));
        tariff.indicators().forEach(indicator -> doubts.addAll(rates(indicator)));
        return doubts;
    }

    /** Against the tariff that it takes over from. */
    List<TariffDoubt> after(Tariff earlier) {
        List<TariffDoubt> doubts = new ArrayList<>();
        int last = earlier.monthOf(tariff.effectiveFrom().minusDays(1));
        WildFigures old = new WildFigures(earlier);
        for (Service service : Service.values()) {
            BigDecimal price = usualPrice(service, 1);
            BigDecimal oldPrice = old.usualPrice(service, last);
            if (apart(price, oldPrice, PRICE_STEP)) {
                doubts.add(doubt(
                        Text.of("typo.successor", tariff.id(), name(service), price, earlier.id(), oldPrice),
                        service.code(),
                        "prices",
                        price,
                        "after",
                        oldPrice));
            }
            BigDecimal fee = usualFee(service, 1);
            BigDecimal oldFee = old.usualFee(service, last);
            if (apart(fee, oldFee, HOUSEHOLD_FEE_SPREAD)) {
                doubts.add(doubt(
                        Text.of("wild.successor_fee", tariff.id(), name(service), fee, earlier.id(), oldFee),
                        service.code(),
                        "fees",
                        fee,
                        "after",
                        oldFee));
            }
        }
        return doubts;
    }

    private Optional<TariffDoubt> price(Group group, int month) {
        BigDecimal price = Price.asShown(group.priceIn(month).perM3());
        BigDecimal before = Price.asShown(group.priceIn(Math.max(1, month - 1)).perM3());
        if (group.isMeterFee()) {
            return Optional.empty();
        } else if (apart(before, price, PRICE_STEP) || before.signum() > price.signum()) {
            Text step = Text.of("typo.price", tariff.id(), group.code(), before, price, month);
            return Optional.of(doubt(step, place(group, month), "price", price, "after", before));
        }
        return (group.service() == Service.WATER ? WATER : SEWAGE).excludes(price)
                        || apart(price, usualPrice(group.service(), month), PRICE_SPREAD)
                ? Optional.of(doubt(
                        Text.of("wild.price", tariff.id(), group.code(), price, month),
                        place(group, month),
                        "price",
                        price))
                : Optional.empty();
    }

    private Optional<TariffDoubt> fee(Group group, int month) {
        BigDecimal fee = Price.asShown(group.priceIn(month).fee());
        BigDecimal monthly = monthlyFee(group, month);
        int earlier = Math.max(1, month - 1);
        if (apart(monthlyFee(group, earlier), monthly, FEE_STEP)) {
            BigDecimal before = Price.asShown(group.priceIn(earlier).fee());
            Text step = Text.of("typo.fee", tariff.id(), group.code(), before, fee, month);
            return Optional.of(doubt(step, place(group, month), "fee", fee, "after", before));
        }
        List<String> classes = group.criteria().getOrDefault(Facts.CLASS, List.of("household"));
        BigDecimal usual = usualFee(group.service(), month);
        boolean wild;
        if (classes.contains("household")) {
            wild = HOUSEHOLD_FEE.excludes(monthly)
                    || (monthly.compareTo(ORDINARY_FEE.max(usual)) > 0 && apart(monthly, usual, HOUSEHOLD_FEE_SPREAD));
        } else if (classes.equals(List.of("municipality"))) {
            wild = GMINA_FEE.excludes(monthly);
        } else {
            wild = BUSINESS_FEE.excludes(monthly) || apart(monthly, usual, FEE_SPREAD);
        }
        return wild
                ? Optional.of(doubt(
                        Text.of("wild.fee", tariff.id(), group.code(), fee, month),
                        place(group, month),
                        "fee",
                        fee,
                        "per",
                        feePer(group.priceIn(month)).code()))
                : Optional.empty();
    }

    /** With one group for each service, the other service is all that a price can be compared with. */
    private Optional<TariffDoubt> sewageAgainstWater() {
        BigDecimal water = usualPrice(Service.WATER, 1);
        BigDecimal sewage = usualPrice(Service.SEWAGE, 1);
        return apart(water, sewage, sewage.compareTo(water) < 0 ? PRICE_STEP : SEWAGE_OVER_WATER)
                        && !WATER.excludes(water)
                        && !SEWAGE.excludes(sewage)
                ? Optional.of(
                        doubt(Text.of("wild.sewage", tariff.id(), sewage, water), "sewage", sewage, "water", water))
                : Optional.empty();
    }

    /** One that pays the whole price is meant to. */
    private Optional<TariffDoubt> subsidy(Subsidy subsidy) {
        BigDecimal amount = Price.asShown(subsidy.amount());
        int month = Math.max(1, tariff.monthOf(subsidy.days().first()));
        boolean nearlyAll = supplied(subsidy.service())
                .filter(group -> subsidy.groups().isEmpty() || subsidy.groups().contains(group.code()))
                .map(group -> group.priceIn(month).perM3())
                .anyMatch(
                        price -> amount.compareTo(price) < 0 && amount.compareTo(price.multiply(MOST_SUBSIDISED)) > 0);
        return nearlyAll || (amount.signum() > 0 && amount.compareTo(LEAST_SUBSIDY) < 0)
                ? Optional.of(doubt(
                        Text.of(
                                "wild.subsidy",
                                tariff.id(),
                                name(subsidy.service()),
                                amount,
                                subsidy.days().first()),
                        subsidy.service().code(),
                        subsidy.groups(),
                        "subsidy",
                        amount,
                        "from",
                        subsidy.days().first()))
                : Optional.empty();
    }

    private List<TariffDoubt> rates(Indicator indicator) {
        return indicator.bands().stream()
                .flatMap(band -> Stream.ofNullable(band.rate())
                        .filter((band.charge() == Indicator.Charge.PER_KG ? RATE_PER_KG : RATE_PER_M3)::excludes))
                .map(rate -> doubt(
                        Text.of("wild.rate", tariff.id(), indicator.name(), rate), indicator.code(), "rate", rate))
                .toList();
    }

    /** The median of the service's groups; 0 if none has a price. */
    BigDecimal usualPrice(Service service, int month) {
        return median(service, group -> Price.asShown(group.priceIn(month).perM3()));
    }

    private BigDecimal usualFee(Service service, int month) {
        return median(service, group -> monthlyFee(group, month));
    }

    private BigDecimal median(Service service, Function<Group, BigDecimal> figure) {
        List<BigDecimal> all = supplied(service)
                .map(figure)
                .filter(one -> one.signum() > 0)
                .sorted()
                .toList();
        return all.isEmpty() ? BigDecimal.ZERO : all.get((all.size() - 1) / 2);
    }

    private Stream<Group> supplied(Service service) {
        return tariff.groups().stream().filter(group -> group.service() == service && !group.isMeterFee());
    }

    /** A period is the group's longest cycle, or else one month. */
    private BigDecimal monthlyFee(Group group, int month) {
        Price price = group.priceIn(month);
        int months = switch (feePer(price)) {
            case MONTH -> 1;
            case QUARTER -> 3;
            case YEAR -> 12;
            case PERIOD ->
                group.criteria().getOrDefault(Facts.CYCLE, List.of()).stream()
                        .mapToInt(Integer::parseInt)
                        .max()
                        .orElse(1);
        };
        return price.fee().divide(BigDecimal.valueOf(months), 2, RoundingMode.UP);
    }

    private Tariff.FeePer feePer(Price price) {
        return requireNonNullElse(price.feePer(), tariff.feePer());
    }

    /** Never if either is 0. */
    static boolean apart(BigDecimal one, BigDecimal other, int times) {
        return one.min(other).signum() > 0
                && one.max(other).compareTo(one.min(other).multiply(BigDecimal.valueOf(times))) > 0;
    }

    static String place(Group group, int month) {
        return group.service().code() + " " + group.code() + " month " + month;
    }

    private static Text name(Service service) {
        return service.label();
    }

    private static TariffDoubt doubt(Text question, Object... subject) {
        return TariffDoubt.of(TariffDoubt.DoubtType.FIGURE, question, subject);
    }
}
