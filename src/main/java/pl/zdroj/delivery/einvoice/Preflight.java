package pl.zdroj.delivery.einvoice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.pdf.Polish;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.InternalId;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Nip;
import pl.zdroj.platform.xml.Element;
import pl.zdroj.platform.xml.SchemaFolder;
import pl.zdroj.platform.xml.XmlIn;
import pl.zdroj.platform.xml.XmlOut;
import pl.zdroj.rating.bill.OldLine;

/** Reads a finished file back and checks what KSeF will check, and the arithmetic that it will not. */
public final class Preflight {
    static final int MOST_BYTES = 1_000_000;
    private static final int MOST_REPEATS = 10_000;
    static final int LONGEST_NAME = 512;
    private static final Set<String> LONG_FIELDS = Set.of("Nazwa", "AdresL1", "AdresL2", "P_7", "StopkaFaktury");

    private final List<Text> problems = new ArrayList<>();

    private Preflight() {}

    public static List<Text> problems(byte[] xml, LocalDate today, @Nullable SchemaFolder schema) {
        Preflight check = new Preflight();
        String text = new String(xml, UTF_8);
        check.require(xml.length <= MOST_BYTES, "preflight.too_large", MOST_BYTES);
        check.require(text.startsWith("<?xml") && text.indexOf("<?", 1) < 0, "preflight.prolog");
        XmlOut.BANNED
                .matcher(text)
                .results()
                .findFirst()
                .ifPresent(found -> check.problems.add(Text.of(
                        "preflight.banned", "%04X".formatted(found.group().codePointAt(0)))));
        if (check.problems.isEmpty()) {
            XmlIn.each(
                    new ByteArrayInputStream(xml),
                    "FA(3)",
                    Set.of("Faktura"),
                    (invoice, line) -> check.content(invoice, today));
            Optional.ofNullable(schema)
                    .flatMap(folder -> folder.violation(xml))
                    .ifPresent(violation -> check.problems.add(Text.of("preflight.schema", violation)));
        }
        return check.problems;
    }

    private void content(Element invoice, LocalDate today) {
        invoice.andDescendants().forEach(field -> {
            int longest = LONG_FIELDS.contains(field.name()) ? LONGEST_NAME : Fa3.LONGEST_TEXT;
            require(field.text().length() <= longest, "preflight.too_long", field.name(), longest);
            require(field.children().size() <= MOST_REPEATS, "preflight.too_many", MOST_REPEATS);
            require(!field.name().equals("NIP") || isNip(field.text()), "preflight.nip", field.text());
            require(
                    !field.name().equals("IDWew") || InternalId.isSound(field.text()),
                    "cell.bad_internal_id",
                    field.text());
        });
        Element body = invoice.all("Fa").get(0);
        LocalDate issued = LocalDate.parse(body.textAt("P_1"));
        require(!issued.isAfter(today), "preflight.future", issued);
        sums(body);
        body.all("Rozliczenie")
                .forEach(balance -> agree(
                        "DoZaplaty",
                        amount(balance, "DoZaplaty").minus(amount(balance, "DoRozliczenia")),
                        amount(body, "P_15")
                                .plus(amount(balance, "SumaObciazen"))
                                .minus(amount(balance, "SumaOdliczen"))));
    }

    /** Beyond the check digit, the schema wants the first three to be a tax office's. */
    private static boolean isNip(String text) {
        return Nip.parse(text).isPresent() && text.matches("[1-9](?!00)[0-9]{9}");
    }

    private void sums(Element body) {
        List<Element> lines = body.all("FaWiersz");
        // A merged row carries the roundings of all its lines.
        // A correction of part of a collective invoice rounds VAT on the whole invoice, so it may be a grosz off.
        long summed = description(body, "xml.merged").map(NumberUtils::toLong).orElse(0L);
        long oldInvoiceTolerance = description(body, "xml.old").isPresent() ? OldLine.MOST_GROSZE_OFF : 0;
        long vatTolerance = description(body, "collective").isPresent()
                        && body.textAt("RodzajFaktury").equals("KOR")
                ? 1
                : 0;
        for (Element line : lines) {
            agree(
                    "P_11",
                    amount(line, "P_11"),
                    Money.rounded(new BigDecimal(line.textAt("P_8B")).multiply(new BigDecimal(line.textAt("P_9A")))),
                    Math.max((summed + 1) / 2, oldInvoiceTolerance));
            require(
                    Stream.of(RateField.values()).anyMatch(field -> field.takes(line.textAt("P_12"))),
                    "preflight.rate",
                    line.textAt("P_12"));
        }
        Money gross = Money.ZERO;
        for (RateField field : RateField.values()) {
            // A correction's sums are what the rows after it give, less what the rows before it gave.
            Map<List<String>, Money> nets = lines.stream()
                    .filter(line -> field.takes(line.textAt("P_12")))
                    .collect(toMap(
                            line -> List.of(line.textAt("P_12"), line.textAt("StanPrzed")),
                            line -> line.textAt("StanPrzed").isEmpty()
                                    ? amount(line, "P_11")
                                    : amount(line, "P_11").negated(),
                            Money::plus));
            agree(field.net, amount(body, field.net), Money.sum(nets.values(), net -> net));
            gross = gross.plus(amount(body, field.net));
            if (field.bearsVat()) {
                agree(
                        field.vat,
                        amount(body, field.vat),
                        Money.sum(
                                nets.entrySet(),
                                net -> net.getValue()
                                        .percent(new BigDecimal(net.getKey().get(0)))),
                        vatTolerance);
                gross = gross.plus(amount(body, field.vat));
            }
        }
        agree("P_15", amount(body, "P_15"), gross);
    }

    private static Money amount(Element parent, String field) {
        return new Money(new BigDecimal(StringUtils.defaultIfEmpty(parent.textAt(field), "0")));
    }

    private static Optional<String> description(Element body, String key) {
        return body.all("DodatkowyOpis").stream()
                .filter(entry -> entry.textAt("Klucz").equals(Polish.say(key)))
                .map(entry -> entry.textAt("Wartosc"))
                .findFirst();
    }

    private void agree(String field, Money stated, Money computed) {
        agree(field, stated, computed, 0);
    }

    private void agree(String field, Money stated, Money computed, long withinGrosze) {
        require(stated.minus(computed).abs().grosze() <= withinGrosze, "preflight.sum", field, stated, computed);
    }

    private void require(boolean sound, String message, Object... arguments) {
        if (!sound) {
            problems.add(Text.of(message, arguments));
        }
    }
}
