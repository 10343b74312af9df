package pl.zdroj.register.bank;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.xml.Element;
import pl.zdroj.platform.xml.XmlIn;

/** ISO 20022 statements (camt.053), reports (052) and notifications (054), from version 02 on. */
final class Camt053 implements XmlIn.Listener {
    private static final String STATEMENT = "Stmt";
    private static final Set<String> DOCUMENTS = Set.of(STATEMENT, "Rpt", "Ntfctn");

    /** The others say what is available or expected, which entries do not lead to. */
    private static final Set<String> BOOKED_BALANCES = Set.of("OPBD", "PRCD", "ITBD", "CLBD");

    private static final int MOST_BALANCES = 1000;

    private final Statements.Listener listener;
    private final List<Balance> balances = new ArrayList<>();
    private Statement statement = new Statement(Payment.Source.CAMT, 1);
    private int entries;
    private boolean named;
    private boolean any;

    private record Balance(String type, Money amount, String currency, int line) {
        boolean is(String... types) {
            return List.of(types).contains(type);
        }
    }

    private Camt053(Statements.Listener listener) {
        this.listener = listener;
    }

    static void read(Path file, String name, Statements.Listener listener) throws IOException {
        Camt053 reader = new Camt053(listener);
        try (InputStream in = Files.newInputStream(file)) {
            XmlIn.each(in, name, Set.of("GrpHdr", "Id", "Acct", "Bal", "Ntry"), reader);
        }
        if (!reader.any) {
            listener.refused(Text.of("bank.not_a_statement"), 1);
        }
    }

    @Override
    public void element(Element element, int line) {
        switch (element.name()) {
            case "Id" -> name(element.text());
            case "Acct" -> statement.account(element.textAt("Id/IBAN", "Id/Othr/Id"));
            case "Bal" -> balance(element, line);
            case "Ntry" -> new CamtEntry(statement, element, line).read(++entries);
            default -> {}
        }
    }

    /** The header is passed over whole, so the first id is the statement's own. */
    private void name(String id) {
        if (!named) {
            statement.named(id);
            named = true;
        }
    }

    private void balance(Element balance, int line) {
        String type = balance.textAt("Tp/CdOrPrtry/Cd", "Tp/CdOrPrtry/Prtry");
        if (BOOKED_BALANCES.contains(type) && balances.size() < MOST_BALANCES) {
            balances.add(new Balance(
                    type, new CamtEntry(statement, balance, line).amount(), CamtEntry.currency(balance), line));
        }
    }

    @Override
    public void ended(String name, int line) {
        if (DOCUMENTS.contains(name)) {
            statement.kind(name);
            checkBalances(name.equals(STATEMENT));
            statement.handTo(listener);
            statement = new Statement(Payment.Source.CAMT, line + 1L);
            balances.clear();
            entries = 0;
            named = false;
            any = true;
        }
    }

    /** A page of a long statement opens or closes with an interim balance, and so does a report made during the day. */
    private void checkBalances(boolean required) {
        Optional<Balance> closing = last("CLBD").or(() -> last("ITBD"));
        List<Balance> openings = new ArrayList<>(balances);
        closing.ifPresent(openings::remove);
        openings.removeIf(balance -> balance.is("CLBD"));
        Optional<Balance> fitting = openings.stream()
                .filter(balance -> closing.isPresent()
                        && statement.leads(balance.amount(), closing.get().amount()))
                .findFirst();
        if (!required) {
            statement.dispenseWithBalances();
        }
        // A report may list only what has come since the last one, under the day's opening balance.
        if (required
                || fitting.isPresent()
                || (last("CLBD").isPresent() && last("OPBD", "PRCD").isPresent())) {
            fitting.or(() -> openings.stream().findFirst())
                    .ifPresent(balance -> statement.open(balance.amount(), balance.currency(), balance.line()));
            closing.ifPresent(balance -> statement.close(balance.amount(), balance.line()));
        }
    }

    private Optional<Balance> last(String... types) {
        return balances.stream().filter(balance -> balance.is(types)).reduce((earlier, later) -> later);
    }
}
