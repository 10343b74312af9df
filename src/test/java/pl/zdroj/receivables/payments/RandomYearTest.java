package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.cash.CashDesk;
import pl.zdroj.receivables.cash.Voucher;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Transfers;
import pl.zdroj.testing.Transfers.Transfer;

/** A year of whatever finance does, in any order. Some acts are refused, and some die just before they commit. */
class RandomYearTest extends TwoCustomers {
    private static final int ACTS_A_MONTH = 30;

    private final List<String> paymentIds = new ArrayList<>();
    private final Map<YearMonth, List<Map<String, String>>> closed = new TreeMap<>();
    private final Map<YearMonth, List<String>> reconciled = new TreeMap<>();
    private Random random;
    private int carriedOut;
    private int firstReading = 100;

    @Test
    void everyBalanceIsItsEntriesAndAClosedMonthNeverChanges() throws IOException {
        random = new Random(Long.getLong("year.seed", 17));
        accounts(utility, "001", "002;name=Jan Kos;street=ul. Polna 7", "003;street=ul. Polna 9;payer=002")
                .at("2027-06-01T12:00:00Z")
                .write("input/unmetered.csv", "account,norm,units", "003,m3,2")
                .write("input/payments.csv", "id,date,account,amount")
                .append("job.yaml", "", "dunning: {interest_minimum: 0.01}");
        for (YearMonth month = YearMonth.of(2026, 3);
                month.isBefore(YearMonth.of(2027, 3));
                month = month.plusMonths(1)) {
            receiveFiles(month);
            utility.run(month.atDay(20).toString());
            if (month.getMonthValue() % 3 == 0) {
                // Last quarter's notes leave only now, so some have become untrue.
                utility.command("send").succeeded();
                dated(month.atDay(20).toString(), "interest");
            }
            workByHand(month);
            reconciled.put(month.minusMonths(1), journalFigures(month.minusMonths(1)));
            closed.put(
                    month.minusMonths(1),
                    utility.export("journal", "--month", month.minusMonths(1).toString())
                            .rows());
        }

        reconciled.forEach((month, figures) -> assertThat(journalFigures(month)).isEqualTo(figures));
        Csv journal = utility.export("journal");
        closed.forEach((month, rows) -> assertThat(
                        journal.rows().stream().filter(row -> row.get("date").startsWith(month.toString())))
                .containsExactlyElementsOf(rows));
        for (Map<String, String> account : utility.export("aging").rows()) {
            Csv legs = journal.where("account", account.get("account")).where("role", "receivables");
            assertThat(legs.sum("debit").subtract(legs.sum("credit"))).isEqualByComparingTo(account.get("balance"));
        }
        assertThat(journal.show("kind"))
                .contains(
                        "invoice",
                        "correction",
                        "payment",
                        "assignment",
                        "reversal",
                        "refund",
                        "write_off",
                        "transfer",
                        "to_payer",
                        "interest",
                        "costs");
        assertThat(utility.export("acts").show("what")).contains("payment confirm");
        assertThat(carriedOut).isGreaterThan(100);
        assertSound();
        assertNothingIsStrandedAwayFromThePayer();
    }

    private void assertNothingIsStrandedAwayFromThePayer() {
        utility.command("refunds drop", "--account", "003", "--reason", "Powód");
        dated("2027-03-01", "import").succeeded();

        Csv legs = utility.export("journal").where("account", "003").where("role", "receivables");
        assertThat(legs.sum("debit")).isGreaterThanOrEqualTo(legs.sum("credit"));
    }

    private List<String> journalFigures(YearMonth month) {
        return utility.command("reconcile", "--month", month.toString())
                .succeeded()
                .out()
                .lines()
                .flatMap(line -> Stream.ofNullable(StringUtils.substringBetween(line, "the journal: ", ";")))
                .toList();
    }

    /** Some payments are dated in months that are closed, some are negative, some are in a bank's report too, and one may be withdrawn. */
    private void receiveFiles(YearMonth month) {
        for (int i = 0; i < 4; i++) {
            String id = "P" + paymentIds.size();
            paymentIds.add(id);
            LocalDate date = month.atDay(15).minusDays(random.nextInt(70));
            String account = pick(List.of("001", "002", "", ""));
            int amount = pick(List.of(100, 100, 300, -100));
            utility.append("input/payments.csv", "%s,%s,%s,%d".formatted(id, date, account, amount));
            if (amount > 0 && i % 2 == 0) {
                Transfer twin = new Transfer(date, BigDecimal.valueOf(amount), "", "", "odbiorca " + account);
                utility.write("input/bank/" + id + ".txt", Transfers.of(twin).elixir());
            }
        }
        utility.write("input/payments-void.csv", "id,status", pick(paymentIds) + ",void");
        if (month.getMonthValue() % 2 == 1 && month.isAfter(YearMonth.of(2026, 3))) {
            int step = (int) ChronoUnit.MONTHS.between(YearMonth.of(2026, 3), month);
            utility.append(
                    "input/readings.csv",
                    "M1,%s,%d".formatted(month.atDay(1).minusDays(1), 120 + 10 * step),
                    "M2,%s,%d".formatted(month.atDay(1).minusDays(1), 210 + 5 * step));
        } else if (month.getMonthValue() % 4 == 0) {
            int before = firstReading;
            firstReading += pick(List.of(-3, 2));
            utility.replace("input/readings.csv", "M1,2025-12-31," + before, "M1,2025-12-31," + firstReading)
                    .correct(month.atDay(20).toString(), "--all");
        }
    }

    private void workByHand(YearMonth month) throws IOException {
        ChangeAuthor by = new ChangeAuthor("anna", Instant.parse("2027-06-01T12:00:00Z"), "Powód");
        try (Wiring wiring = Wiring.forCommand(
                JobSettings.read(Path.of(utility.job()), language -> {}),
                Language.ENGLISH,
                Map.of(),
                Clock.fixed(by.when(), ZoneOffset.UTC),
                () -> {},
                null)) {
            for (int act = 0; act < ACTS_A_MONTH; act++) {
                Proposal proposal = anyAct(wiring, month.atDay(20));
                try {
                    List<Text> shown = proposal.preview(by).effects();
                    assertThatThrownBy(() -> proposal.apply(by, done -> {
                                throw new IllegalStateException("killed");
                            }))
                            .hasMessage("killed");
                    assertThat(proposal.carryOut(by).effects()).isEqualTo(shown);
                    carriedOut++;
                } catch (Refusal refused) {
                    assertThat(refused.reasons()).isNotEmpty();
                }
            }
            wiring.receivables()
                    .paymentService()
                    .closeMonth(month.minusMonths(1), month.atDay(20))
                    .carryOut(by);
        }
    }

    private Proposal anyAct(Wiring wiring, LocalDate day) throws IOException {
        PaymentService books = wiring.receivables().paymentService();
        String account = pick(List.of("001", "002", "003"));
        List<Payments.Booked> waiting = books.suspense().first(10);
        String payment = waiting.isEmpty() || random.nextInt(3) == 0
                ? pick(paymentIds)
                : pick(waiting).id();
        String suspected = books.suspense().first(100).stream()
                .filter(Payments.Booked::isSuspectedRepeat)
                .map(Payments.Booked::id)
                .findFirst()
                .orElse(payment);
        Money amount = new Money(BigDecimal.valueOf(random.nextInt(1, 9000), 2));
        return pick(List.of(
                books.assignPayment(payment, account, null, null, day),
                books.assignPayment(payment, account, null, amount, day),
                books.unassignPayment(payment, null, day),
                books.dismissPayment(payment, "765", amount, day),
                books.confirmPayment(suspected, day),
                books.removeDuplicate(payment, day),
                books.restorePayment(payment, day),
                wiring.receivables().refundService().recordTransfer(account, amount, day),
                wiring.receivables()
                        .refundService()
                        .ask(account, amount, new RefundWish(false, new BankAccount(ANNAS_BANK)), day),
                wiring.receivables().refundService().order(day),
                wiring.receivables().refundService().drop(account),
                books.writeOff(account, null, amount, day),
                books.chargeCosts(account, amount, day),
                books.reverse(random.nextInt(1, 400), day),
                wiring.receivables().debtService().plan(account, 3, day.plusDays(10), day),
                wiring.receivables()
                        .cashService()
                        .take(
                                new CashDesk.Taking(account, amount, pick(List.of(Voucher.Method.values())), null),
                                day,
                                CashDesk.Request.ofForm("form " + random.nextLong())),
                wiring.receivables()
                        .cashService()
                        .refund(account, amount, day, CashDesk.Request.ofForm("form " + random.nextLong())),
                wiring.receivables().cashService().cancel("KP/2026/" + random.nextInt(1, 20), day)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
