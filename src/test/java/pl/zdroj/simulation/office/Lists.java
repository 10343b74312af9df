package pl.zdroj.simulation.office;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import pl.zdroj.simulation.model.Agreements;
import pl.zdroj.simulation.model.Requests;
import pl.zdroj.testing.Csv;

/** What the console's lists and the outbox say of letters and debts. */
public record Lists(Books books) {
    /** The rows of the outbox in any of these states, by number. */
    public List<Map<String, String>> outbox(String... states) {
        return books.export("outbox").rows().stream()
                .filter(row -> List.of(states).contains(row.get("state")))
                .sorted(Comparator.comparing(row -> row.get("number")))
                .toList();
    }

    /** The numbers of an account's letters that begin so, such as UP, and are in any of these states. */
    public List<String> letters(String account, String series, String... states) {
        return outbox(states).stream()
                .filter(row -> row.get("account").equals(account))
                .map(row -> row.get("number"))
                .filter(number -> number.matches("(" + series + ")/.*"))
                .distinct()
                .toList();
    }

    /** The account to which a document or a letter was issued. */
    public String accountOf(String number) {
        return Stream.of("documents", "outbox")
                .flatMap(kind -> books.export(kind).where("number", number).show("account").stream())
                .findFirst()
                .orElseThrow(() -> new Broken(3, number + " has left the office, and is in no list", null));
    }

    public List<Wording.Owed> unpaid(String account) {
        return books.page("/accounts/one", "id", account, "tab", "debts").table("open_debts").rows().stream()
                .map(row -> List.copyOf(row.values()))
                .map(cells -> new Wording.Owed(cells.get(0), LocalDate.parse(cells.get(1)), Page.amount(cells.get(2))))
                .toList();
    }

    /** The step that is proposed for an account in arrears, or else empty. */
    public String nextStep(String account) {
        return String.join("", books.export("debtors").where("account", account).show("step"));
    }

    public BigDecimal arrears(String account) {
        return books.export("debtors").where("account", account).sum("overdue");
    }

    /** An invoice that its corrections have brought to nothing. */
    public boolean isCancelled(String invoice) {
        Csv corrections = books.export("documents").where("corrects", invoice);
        return !corrections.rows().isEmpty()
                && books.export("documents")
                                .where("number", invoice)
                                .sum("gross")
                                .add(corrections.sum("gross"))
                                .signum()
                        == 0;
    }

    /** No more is late than the instalments to come, but for costs added since and bills in their days of grace. */
    public boolean surelyKeeps(Agreements agreed, String account, LocalDate today) {
        Agreements.Plan plan = agreed.plans.get(account);
        return plan != null
                && unpaid(account).stream()
                                .filter(debt -> debt.due().isBefore(plan.agreed())
                                        || (!debt.reference().startsWith("Koszty")
                                                && !debt.due().plusDays(14).isAfter(today)))
                                .map(Wording.Owed::open)
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .compareTo(plan.stillToCome(today))
                        <= 0
                && plan.stillToCome(today).signum() > 0;
    }

    public static boolean isAbout(Element inboxRow, Requests.OddReading reading) {
        String text = inboxRow.text().replace(",", "");
        return inboxRow.selectFirst("button[value=accept_reading]") != null
                && Stream.of(
                                reading.from().account,
                                reading.meter(),
                                reading.day(),
                                reading.value().stripTrailingZeros().toPlainString())
                        .allMatch(part -> text.contains(part.toString()));
    }

    public List<Element> inbox() {
        return books.rows("/inbox", "inbox");
    }
}
