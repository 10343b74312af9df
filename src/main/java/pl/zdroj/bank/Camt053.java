package pl.zdroj.bank;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.money.Payment;
import pl.zdroj.table.Dates;
import pl.zdroj.text.Text;
import pl.zdroj.values.Money;
import pl.zdroj.xml.Element;
import pl.zdroj.xml.XmlIn;

/** ISO 20022 statements (camt.053), reports (052) and notifications (054), in versions 02 to 08. */
final class Camt053 implements XmlIn.Listener {
    private static final String[] AMOUNTS = {"Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt"};

    private final Statements.Listener listener;
    private Statement statement = new Statement(Payment.Source.CAMT, 1);
    private @Nullable Money closing;
    private int closingLine;
    private boolean any;

    private Camt053(Statements.Listener listener) {
        this.listener = listener;
    }

    static void read(Path file, String name, Statements.Listener listener) throws IOException {
        Camt053 reader = new Camt053(listener);
        try (InputStream in = Files.newInputStream(file)) {
            XmlIn.each(in, name, Set.of("Acct", "Bal", "Ntry"), reader);
        }
        if (!reader.any) {
            listener.refused(Text.of("bank.not_a_statement"), 1);
        }
    }

    @Override
    public void element(Element element, int line) {
        switch (element.name()) {
            case "Acct" -> statement.account(element.textAt("Id/IBAN", "Id/Othr/Id"));
            case "Bal" -> balance(element, line);
            default -> entry(element, line);
        }
    }

    @Override
    public void ended(String name, int line) {
        if (List.of("Stmt", "Rpt", "Ntfctn").contains(name)) {
            if (!name.equals("Stmt")) {
                statement.dispenseWithBalances();
            }
            Optional.ofNullable(closing).ifPresent(balance -> statement.close(balance, closingLine));
            statement.handTo(listener);
            statement = new Statement(Payment.Source.CAMT, line + 1L);
            closing = null;
            any = true;
        }
    }

    private void balance(Element balance, int line) {
        String type = balance.textAt("Tp/CdOrPrtry/Cd");
        if (type.equals("OPBD") || type.equals("PRCD")) {
            statement.open(signed(balance, line), currency(balance), line);
        } else if (type.equals("CLBD")) {
            closing = signed(balance, line);
            closingLine = line;
        }
    }

    private void entry(Element entry, int line) {
        if (!List.of("BOOK", "").contains(entry.textAt("Sts", "Sts/Cd"))) {
            return;
        }
        Money amount = signed(entry, line);
        statement.move(amount);

        Optional<LocalDate> date = Dates.parse(entry.textAt("ValDt/Dt", "ValDt/DtTm", "BookgDt/Dt", "BookgDt/DtTm"));
        if (date.isEmpty()) {
            statement.refuse(Text.of("bank.bad_field", "ValDt"), line);
        } else if (!List.of("PLN", "").contains(currency(entry))) {
            statement.refuse(Text.of("bank.currency", currency(entry)), line);
        } else {
            payments(entry, date.get(), amount, line);
        }
    }

    /** One entry may be a whole day's collection, with each payment among its details. */
    private void payments(Element entry, LocalDate date, Money total, int line) {
        boolean debit = List.of("true", "1").contains(entry.textAt("RvslInd")) == (total.signum() > 0);
        List<Element> parts = entry.all("NtryDtls/TxDtls");
        // A batch of outgoing transfers often gives no amounts of its own.
        if (parts.size() < 2 || (debit && parts.get(0).textAt(AMOUNTS).isEmpty())) {
            payment(entry, parts.isEmpty() ? entry : parts.get(0), date, total, debit, line);
            return;
        }
        Money sum = Money.ZERO;
        for (Element part : parts) {
            Money amount = amount(part.textAt(AMOUNTS), total.signum() > 0, line);
            payment(part, part, date, amount, debit, line);
            sum = sum.plus(amount);
        }
        if (!sum.equals(total)) {
            statement.refuse(Text.of("bank.unbalanced", sum, total, total.minus(sum)), line);
        }
    }

    private void payment(Element entry, Element details, LocalDate date, Money amount, boolean debit, int line) {
        String party = debit ? "RltdPties/Cdtr" : "RltdPties/Dbtr";
        List<String> pieces = Stream.of("RmtInf/Ustrd", "RmtInf/Strd/CdtrRefInf/Ref")
                .flatMap(path -> details.all(path).stream())
                .map(Element::text)
                .toList();
        // XML keeps no space at either end of a piece, so not even a full one is known to run on.
        String title = WrappedText.joined(pieces, length -> false);
        statement.payment(
                line,
                date,
                amount,
                debit,
                StringUtils.defaultIfEmpty(
                        details.textAt("Refs/AcctSvcrRef"),
                        entry.textAt("AcctSvcrRef", "NtryDtls/TxDtls/Refs/TxId", "Refs/TxId")),
                new Statement.Details(
                        details.textAt(party + "/Nm", party + "/Pty/Nm"),
                        StringUtils.defaultIfEmpty(title, entry.textAt("AddtlNtryInf")),
                        List.of(
                                details.textAt("RltdPties/CdtrAcct/Id/IBAN", "RltdPties/CdtrAcct/Id/Othr/Id"),
                                String.join(" ", pieces)),
                        details.textAt(party + "Acct/Id/IBAN", party + "Acct/Id/Othr/Id")));
    }

    private Money signed(Element parent, int line) {
        return amount(parent.textAt("Amt"), parent.textAt("CdtDbtInd").equals("CRDT"), line);
    }

    private Money amount(String text, boolean positive, int line) {
        if (!text.matches("[0-9]{1,15}(?:\\.[0-9]{0,2}0{0,3})?")) {
            statement.refuse(Text.of("bank.bad_field", "Amt"), line);
            return Money.ZERO;
        }
        return positive ? new Money(new BigDecimal(text)) : new Money(new BigDecimal(text)).negated();
    }

    private static String currency(Element parent) {
        return parent.all("Amt").stream()
                .map(amount -> amount.attributes().getOrDefault("Ccy", ""))
                .collect(joining());
    }
}
