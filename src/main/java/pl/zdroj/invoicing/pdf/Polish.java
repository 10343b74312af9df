package pl.zdroj.invoicing.pdf;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.allegro.finance.tradukisto.LongValueConverters;
import pl.zdroj.invoicing.documents.Registration;
import pl.zdroj.platform.text.Bundle;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.bill.ItemDetails;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.VatRate;
import pl.zdroj.rating.metering.MeterUse;
import pl.zdroj.rating.metering.Position;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.metering.Stretch;

/** The wording of documents. */
public final class Polish {
    private static final Bundle WORDING = new Bundle(List.of("documents"), Language.POLISH);

    private static final LongValueConverters SPELLING = LongValueConverters.POLISH_LONG;

    /** The library is slow, so the amounts of nearly all invoices are spelt once. */
    private static final Map<Long, String> SPELT = new ConcurrentHashMap<>();

    private static final long USUAL_ZLOTY = 5000;

    private Polish() {}

    public static String say(String key, Object... arguments) {
        return WORDING.format(key, arguments);
    }

    public static String show(Object value) {
        return Language.POLISH.format(value);
    }

    /** Such as "trzysta dziewięćdziesiąt cztery złote 30/100". */
    public static String inWords(Money amount) {
        BigInteger[] parts = amount.abs().zloty().unscaledValue().divideAndRemainder(BigInteger.valueOf(100));
        if (parts[0].bitLength() >= Long.SIZE - 4) {
            return say("zloty", amount);
        }
        long zloty = parts[0].longValue();
        boolean few = zloty % 10 >= 2 && zloty % 10 <= 4 && zloty % 100 / 10 != 1;
        String words = say(
                zloty == 1 ? "words.one" : few ? "words.few" : "words.many",
                zloty < USUAL_ZLOTY ? SPELT.computeIfAbsent(zloty, SPELLING::asWords) : SPELLING.asWords(zloty),
                StringUtils.leftPad(parts[1].toString(), 2, '0'));
        return amount.signum() < 0 ? say("words.minus", words) : words;
    }

    /** What a line is for, as an invoice names it. */
    public static String item(Line line) {
        if (line.item() != null) {
            return line.item().name();
        }
        String indicator = line.origin().exceedances().isEmpty()
                ? line.group()
                : line.origin().exceedances().get(0).name();
        return say("item." + line.kind().code(), indicator);
    }

    /** Empty for a seller that is no company. */
    public static String registration(Registration company) {
        return Stream.of(
                        Optional.ofNullable(company.court()),
                        Optional.ofNullable(company.krs()).map(krs -> say("seller.krs", krs)),
                        Optional.ofNullable(company.regon()).map(regon -> say("seller.regon", regon)),
                        Optional.ofNullable(company.shareCapital()).map(capital -> say("seller.capital", capital)),
                        Optional.ofNullable(company.paidCapital()).map(capital -> say("seller.paid", capital)))
                .flatMap(Optional::stream)
                .collect(joining("  ·  "));
    }

    public static String unit(Line line) {
        ItemDetails item = line.item();
        if (item == null) {
            return say("unit." + line.unit().code());
        }
        return item.recurrence() == null
                ? item.unit()
                : say(
                        "unit.times",
                        item.unit(),
                        say("unit." + item.recurrence().per().code()));
    }

    static String rate(VatRate rate) {
        return rate.untaxed() == null ? say("percent", rate.percent()) : rate.code();
    }

    /** A state that nobody read, but that follows from what was billed, is marked as approximate. */
    public static String state(Position position) {
        return (position.isAtReading() && position.base().status() != Reading.Status.ESTIMATED ? "" : "ok. ")
                + show(position.state());
    }

    public static String source(MeterUse use) {
        if (use.stretches().isEmpty()) {
            return say("source.none");
        }
        Stretch.Source source = use.stretches().stream()
                                .anyMatch(stretch -> stretch.source() == Stretch.Source.ESTIMATED)
                        || (use.closing().isAtReading() && use.closing().base().status() == Reading.Status.ESTIMATED)
                ? Stretch.Source.ESTIMATED
                : use.stretches().stream()
                        .map(Stretch::source)
                        .max(Comparator.naturalOrder())
                        .orElseThrow();
        if (source == Stretch.Source.MEASURED && use.closing().base().byCustomer() != null) {
            return say("source.customer");
        }
        boolean agreed =
                source == Stretch.Source.MEASURED && use.closing().base().status() == Reading.Status.AGREED;
        return say("source." + (agreed ? Stretch.Source.AGREED : source).code());
    }

    public static String groups(AppliedTariff tariff) {
        return say(
                "tariff.groups",
                tariff.name(),
                tariff.groups().stream()
                        .map(choice -> say("group." + choice.kind().code(), choice.group()))
                        .toList());
    }
}
