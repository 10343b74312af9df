package pl.zdroj.register.bank;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Seam;
import pl.zdroj.platform.xml.Element;

/** One entry of a camt file: a payment, or a batch with its payments among its details. */
record CamtEntry(Statement statement, Element entry, int line) {
    private static final Set<String> NOT_BOOKED = Set.of("PDNG", "INFO", "FUTR");
    private static final Set<String> ZLOTY = Set.of("PLN", "");
    private static final List<String> AMOUNTS =
            List.of("Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt", "AmtDtls/CntrValAmt/Amt");
    private static final Pattern AMOUNT = Pattern.compile("\\+?(?=\\.?[0-9])[0-9]{0,18}(?:\\.[0-9]{0,2}0{0,16})?");
    private static final Pattern ZONE_OF_A_DAY =
            Pattern.compile("(?<=^[0-9]{4}-[0-9]{2}-[0-9]{2})(?:Z|[+-][0-9:]{5})$");

    /** @param number its place among the statement's entries */
    void read(int number) {
        if (NOT_BOOKED.contains(entry.textAt("Sts", "Sts/Cd", "Sts/Prtry"))) {
            return;
        }
        Money total = amount();
        statement.move(total);
        Optional<LocalDate> date = day(
                "ValDt/Dt",
                "ValDt/DtTm",
                "BookgDt/Dt",
                "BookgDt/DtTm",
                "NtryDtls/TxDtls/RltdDts/IntrBkSttlmDt",
                "NtryDtls/TxDtls/RltdDts/TxDtTm",
                "NtryDtls/TxDtls/RltdDts/AccptncDtTm");
        if (date.isEmpty()) {
            statement.refuse(Text.of("bank.bad_field", "ValDt"), line);
        } else if (!ZLOTY.contains(currency(entry))) {
            statement.refuse(Text.of("bank.currency", currency(entry)), line);
        } else {
            payments(number, date.get(), total);
        }
    }

    private void payments(int number, LocalDate date, Money total) {
        List<Element> parts = entry.all("NtryDtls/TxDtls");
        long stated = entry.all("NtryDtls/Btch/NbOfTxs").stream()
                .mapToLong(count -> NumberUtils.toLong(count.text()))
                .sum();
        Element first = parts.isEmpty() ? entry : parts.get(0);
        if (parts.isEmpty() || (parts.size() == 1 && stated <= 1)) {
            payment(entry, first, date, total, null);
        } else if (parts.stream().noneMatch(part -> amountOf(part).isEmpty())
                && (stated <= parts.size() || Money.sum(parts, this::signed).equals(total))) {
            split(parts, date, new Statement.Batch(number, total, batchReference()));
        } else if (isDebit(entry)) {
            // A batch of outgoing transfers often gives no amounts of its own.
            payment(entry, first, date, total, null);
        } else {
            undivided(parts, date, total);
        }
    }

    private void split(List<Element> parts, LocalDate date, Statement.Batch batch) {
        parts.forEach(part -> payment(part, part, date, signed(part), batch));
        Money sum = Money.sum(parts, this::signed);
        if (!sum.equals(batch.total())) {
            statement.refuse(
                    Text.of("bank.unbalanced", sum, batch.total(), batch.total().minus(sum)), line);
        }
    }

    /** It does not say who paid how much, so no title in it may take it all. A clerk sees them in the payer's place. */
    private void undivided(List<Element> parts, LocalDate date, Money total) {
        String payers = parts.stream()
                .map(part -> details(part, part, false))
                .map(part -> (part.payer() + " " + part.title()).strip())
                .collect(joining("; "));
        statement.payment(
                line,
                date,
                total,
                false,
                new Statement.Marks(reference(entry, parts.get(0)), List.of(batchReference()), booked(), null),
                new Statement.Details(
                        payers,
                        entry.textAt("AddtlNtryInf"),
                        List.of(),
                        "",
                        details(entry, parts.get(0), false).wording()));
    }

    /** @param whole the entry, or the part of a batch */
    private void payment(
            Element whole, Element details, LocalDate date, Money amount, Statement.@Nullable Batch batch) {
        List<String> others = List.of(
                whole.textAt("AcctSvcrRef"),
                details.textAt("Refs/TxId"),
                details.textAt("Refs/UETR"),
                whole.textAt("NtryDtls/Btch/PmtInfId"));
        statement.payment(
                line,
                date,
                amount,
                isDebit(whole),
                new Statement.Marks(reference(whole, details), others, booked(), batch),
                details(whole, details, isDebit(whole)));
    }

    private static String reference(Element whole, Element details) {
        return StringUtils.defaultIfEmpty(
                details.textAt("Refs/AcctSvcrRef"),
                whole.textAt("AcctSvcrRef", "NtryDtls/TxDtls/Refs/TxId", "Refs/TxId"));
    }

    private String batchReference() {
        String reference = entry.textAt("AcctSvcrRef", "NtryDtls/Btch/PmtInfId");
        return Statement.isGiven(reference) ? StringUtils.left(reference, Statement.LONGEST_REFERENCE) : "";
    }

    private static Statement.Details details(Element whole, Element details, boolean debit) {
        String party = debit ? "RltdPties/Cdtr" : "RltdPties/Dbtr";
        String payer = details.textAt(party + "/Nm", party + "/Pty/Nm");
        List<String> pieces = texts(details, "RmtInf/Ustrd", "RmtInf/Strd/CdtrRefInf/Ref");
        // XML keeps no space at either end of a piece, so not even a full one is known to run on.
        String typed = WrappedText.joined(pieces, length -> false);
        String structured = String.join(" ", texts(details, "RmtInf/Strd/RfrdDocInf/Nb", "RmtInf/Strd/AddtlRmtInf"));
        String note = whole.textAt("AddtlNtryInf");
        List<String> numbers = List.of(
                details.textAt("RltdPties/CdtrAcct/Id/IBAN", "RltdPties/CdtrAcct/Id/Othr/Id"),
                String.join(" ", pieces));
        return new Statement.Details(
                payer,
                StringUtils.defaultIfEmpty(
                        (typed + " " + structured).strip(), (details.textAt("AddtlTxInf") + " " + note).strip()),
                numbers,
                details.textAt(party + "Acct/Id/IBAN", party + "Acct/Id/Othr/Id"),
                new Statement.Wording(
                        payer, StringUtils.defaultIfEmpty(typed, note).replace(Seam.MARK, ""), numbers));
    }

    private static List<String> texts(Element parent, String... paths) {
        return Stream.of(paths)
                .flatMap(path -> parent.all(path).stream())
                .map(Element::text)
                .toList();
    }

    /** A reversal's direction is the opposite of what it undoes. */
    private boolean isDebit(Element part) {
        return List.of("true", "1").contains(entry.textAt("RvslInd")) == comesIn(part);
    }

    /** A part of a batch goes the entry's way unless it says otherwise. */
    private boolean comesIn(Element part) {
        return StringUtils.defaultIfEmpty(part.textAt("CdtDbtInd"), entry.textAt("CdtDbtInd"))
                .equals("CRDT");
    }

    private @Nullable LocalDate booked() {
        return day("BookgDt/Dt", "BookgDt/DtTm").orElse(null);
    }

    /** A day with a zone is that day. A time with one is taken in Poland. */
    private Optional<LocalDate> day(String... paths) {
        return Dates.parse(ZONE_OF_A_DAY.matcher(entry.textAt(paths)).replaceFirst(""));
    }

    /** Of the entry, or of a balance. */
    Money amount() {
        return money(entry.textAt("Amt"), comesIn(entry));
    }

    private Money signed(Element part) {
        return money(amountOf(part), comesIn(part));
    }

    /** A transfer from abroad also gives what was sent, in its own currency. */
    private static String amountOf(Element part) {
        return AMOUNTS.stream()
                .flatMap(path -> part.all(path).stream())
                .filter(amount -> ZLOTY.contains(amount.attributes().getOrDefault("Ccy", "")))
                .map(Element::text)
                .findFirst()
                .orElse("");
    }

    private Money money(String text, boolean positive) {
        if (!AMOUNT.matcher(text).matches()) {
            statement.refuse(Text.of("bank.bad_field", "Amt"), line);
            return Money.ZERO;
        }
        return positive ? new Money(new BigDecimal(text)) : new Money(new BigDecimal(text)).negated();
    }

    static String currency(Element parent) {
        return parent.all("Amt").stream()
                .map(amount -> amount.attributes().getOrDefault("Ccy", ""))
                .collect(joining());
    }
}
