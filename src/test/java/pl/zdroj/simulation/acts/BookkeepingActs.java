package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.zdroj.simulation.model.Bank;
import pl.zdroj.simulation.model.Cashbook;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Outcome;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Debts are forgiven and brought forward, and months are closed. */
public final class BookkeepingActs {
    private BookkeepingActs() {}

    @Act(
            weight = 2,
            then = {"writeOffIsReversed", "paysByTransfer", "closesTheMonth"})
    static void debtIsWrittenOff(Scene scene) {
        scene.customer(one -> scene.books.balance(one.account).signum() > 0).ifPresent(customer -> {
            BigDecimal debt = scene.books.balance(customer.account);
            BigDecimal amount = Purse.isDebtor(scene, customer) || scene.oneIn(2) ? debt.min(scene.zloty(1, 40)) : debt;
            if (scene.oneIn(3)) {
                scene.staff.thereAndBack(
                        () -> writeOff(scene, customer, amount).ifPresent(item -> reverse(scene, item)));
            } else {
                writeOff(scene, customer, amount);
            }
        });
    }

    /** It is refused if they have paid while the preview was open. */
    private static Optional<Cashbook.Item> writeOff(Scene scene, Contract customer, BigDecimal amount) {
        String account = customer.account;
        scene.tell("The clerk writes off %s zł of what %s owes.", amount, customer);
        Outcome outcome = scene.atTerminal()
                ? scene.staff.command("write-off", "--account", account, "--amount", amount, "--reason", "Umorzenie")
                : scene.staff.submit(
                        Purse.card(scene, account).form("write_off").with("amount", amount));
        if (!outcome.done() && scene.books.balance(account).compareTo(amount) < 0) {
            return Optional.empty();
        }
        outcome.required();
        return Optional.of(scene.part(Cashbook.class)
                .add(Purse.lastEntry(scene, account, "write_off"), Cashbook.WRITE_OFFS, account, amount));
    }

    @Act(weight = 1)
    static void writeOffIsReversed(Scene scene) {
        scene.any(scene.part(Cashbook.class).via(Cashbook.WRITE_OFFS)).ifPresent(item -> reverse(scene, item));
    }

    private static void reverse(Scene scene, Cashbook.Item item) {
        scene.tell("The write-off of %s zł on %s is reversed.", item.amount(), item.account());
        Purse.reverse(scene, item);
    }

    /** A debt or an overpayment that the move from the previous system had missed. Its amount may be mended later. */
    @Act(
            weight = 1,
            then = {"openingBalanceTurnsUp", "closesTheMonth", "asksForARefund"})
    static void openingBalanceTurnsUp(Scene scene) {
        Cashbook book = scene.part(Cashbook.class);
        String account = scene.town.contractsAt(scene.house).get(0).account;
        BigDecimal owed = scene.oneIn(3) ? scene.zloty(20, 90).negate() : scene.zloty(20, 200);
        String document = "FW/" + (4000 + Integer.parseInt(account)) + "/2026";
        scene.tell("The previous system's %s is said to leave %s zł owed on %s.", document, owed, account);
        BankPost.bring(
                scene,
                "balances",
                "input/",
                "balances-" + (1000 + scene.part(Bank.class).nextNumber()) + ".csv",
                "account,date,amount,due,document\n%s,%s,%s,%2$s,%s\n"
                        .formatted(account, Town.FIRST_DAY, owed, document));
        book.items.removeIf(item -> item.number().equals(document));
        book.add(document, Cashbook.OPENING, account, owed.negate());
    }

    /** Each is refused. The rules then see that it has changed nothing. */
    @Act(weight = 2)
    static void clerkTriesWhatCannotBe(Scene scene) {
        Cashbook book = scene.part(Cashbook.class);
        Contract customer = scene.customer();
        String account = "--account=" + customer.account;
        BigDecimal grosz = new BigDecimal("0.01");
        BigDecimal overpaid = Purse.overpaid(scene, customer);
        List<List<String>> commands = new ArrayList<>(List.of(
                List.of("cash deposit", "--amount=" + book.cash().add(grosz)),
                List.of("cash refund", account, "--amount=" + overpaid.add(grosz)),
                List.of("refund", account, "--amount=" + overpaid.add(grosz), "--reason=Wniosek"),
                List.of(
                        "write-off",
                        account,
                        "--amount="
                                + scene.books
                                        .balance(customer.account)
                                        .add(overpaid)
                                        .add(grosz),
                        "--reason=Umorzenie"),
                List.of("close", "--month=" + YearMonth.from(scene.today), "--reason=Uzgodnione")));
        if (book.closed.atEndOfMonth().isAfter(Town.FIRST_DAY)) {
            String closed = "--date=" + book.closed.atEndOfMonth();
            commands.add(List.of("cash take", account, "--amount=10", closed));
            commands.add(List.of("write-off", account, "--amount=0.01", closed, "--reason=Umorzenie"));
        }
        List<String> words = scene.any(commands).orElseThrow();
        scene.tell("The operator tries: zdroj %s.", String.join(" ", words));
        Outcome outcome =
                scene.staff.command(words.get(0), words.stream().skip(1).toArray());
        Broken.unless(!outcome.done(), 1, "That is not refused: %s", outcome.said());
    }

    /** Last month, with any before it that are still open. */
    @Act(
            monthly = {8, 24},
            then = {"missingStatementsCome", PayingActs.AGAIN, "importIsUndone"})
    static void closesTheMonth(Scene scene) {
        Cashbook book = scene.part(Cashbook.class);
        YearMonth month = YearMonth.from(scene.today).minusMonths(1);
        if (month.isAfter(book.closed) && month.atEndOfMonth().isAfter(Town.FIRST_DAY)) {
            scene.tell("The books are closed through %s.", month);
            (scene.atTerminal()
                            ? scene.staff.command("close", "--month", month, "--reason", "Uzgodnione")
                            : scene.staff.submit(
                                    scene.staff.open("/finance").form("close").with("month", month)))
                    .required();
            book.closed = month;
        }
    }
}
