package pl.zdroj.simulation.acts;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.simulation.model.Bank;
import pl.zdroj.simulation.model.Cashbook;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Refunds;
import pl.zdroj.simulation.model.Remittance;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.FirstDay;
import pl.zdroj.simulation.office.Manner;
import pl.zdroj.simulation.office.Outcome;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** The cash desk. */
public final class TillActs {
    private TillActs() {}

    static Page desk(Scene scene) {
        return scene.staff.as(FirstDay.CASHIER).open("/cash");
    }

    /** Notes the last voucher of that amount. */
    static Cashbook.Item issued(Scene scene, String via, String account, BigDecimal amount) {
        List<String> numbers = scene.books
                .export("cash")
                .where("amount", amount.toPlainString())
                .show("number");
        Broken.unless(!numbers.isEmpty(), 1, "There is no voucher for %s zł", amount);
        return scene.part(Cashbook.class).add(numbers.get(numbers.size() - 1), via, account, amount);
    }

    /** A command would take a like amount for the same money, so that goes by the form. */
    static boolean atTerminal(Scene scene, BigDecimal amount) {
        return scene.atTerminal()
                && scene.books
                        .export("cash")
                        .where("date", scene.today.toString())
                        .where("amount", amount.toPlainString())
                        .rows()
                        .isEmpty();
    }

    static Cashbook.Item take(Scene scene, Contract customer, BigDecimal amount) {
        boolean card = scene.oneIn(4);
        String invoice = Purse.lastInvoice(scene, customer)
                .filter(any -> scene.oneIn(3))
                .map(one -> one.get("number"))
                .orElse("");
        scene.tell(
                "%s pays %s zł at the till%s%s.",
                customer, amount, card ? ", by card" : "", invoice.isEmpty() ? "" : ", for " + invoice);
        if (atTerminal(scene, amount)) {
            List<Object> options = new ArrayList<>(List.of("--account", customer.account, "--amount", amount));
            options.addAll(card ? List.of("--card") : List.of());
            options.addAll(invoice.isEmpty() ? List.of() : List.of("--number", invoice));
            scene.staff.command("cash take", options.toArray()).required();
        } else {
            scene.staff
                    .submit(desk(scene)
                            .form("take")
                            .with("account", customer.account)
                            .with("amount", amount)
                            .with("method", card ? "card" : "cash")
                            .with("document", invoice))
                    .required();
        }
        return issued(scene, card ? Cashbook.CARDS : Cashbook.TILL, customer.account, amount);
    }

    /** The debtor too pays a little now and then. */
    @Act(
            weight = 5,
            interrupts = true,
            then = {"cashGoesToTheBank", "voucherIsCancelled", "asksForARefund"})
    static void paysAtTheTill(Scene scene) {
        Contract customer = scene.customer();
        take(
                scene,
                customer,
                Purse.isDebtor(scene, customer) ? scene.zloty(5, 40) : Purse.usualAmount(scene, customer));
    }

    /** By chance alone a full disk seldom strikes a short act, whose loss nobody would notice. */
    @Act(weight = 6)
    static void diskFillsAtTheTill(Scene scene) {
        scene.staff.befall(Manner.DISK_FULL);
        paysAtTheTill(scene);
    }

    @Act(weight = 2)
    static void cashierMistypesAnAmount(Scene scene) {
        Contract customer = Purse.payer(scene);
        BigDecimal debt = scene.books.balance(customer.account);
        if (debt.compareTo(BigDecimal.valueOf(100)) > 0 && scene.oneIn(2)) {
            scene.tell("The operator types %s for the %s zł that %s pays.", debt.movePointRight(2), debt, customer);
            Outcome outcome =
                    scene.staff.command("cash take", "--account", customer.account, "--amount", debt.movePointRight(2));
            Broken.unless(
                    !outcome.done(), 1, "The till takes a hundred times the debt with no question: %s", outcome.said());
            take(scene, customer, debt);
        } else if (debt.signum() != 0) {
            BigDecimal amount = Purse.usualAmount(scene, customer);
            scene.staff.thereAndBack(() -> cancel(scene, take(scene, customer, amount.add(BigDecimal.valueOf(90)))));
            take(scene, customer, amount);
        }
    }

    /** One of the last few, perhaps days later. */
    @Act(weight = 1, then = "paysAtTheTill")
    static void voucherIsCancelled(Scene scene) {
        Cashbook book = scene.part(Cashbook.class);
        book.items.stream()
                .filter(item ->
                        item.number().matches("K[PW]/.*") && !item.account().equals(Cashbook.TRANSIT))
                .filter(item ->
                        item.via().equals(Cashbook.CARDS) || item.amount().compareTo(book.cash()) <= 0)
                .reduce((earlier, later) ->
                        later.account().equals(scene.customer().account) || scene.oneIn(2) ? later : earlier)
                .ifPresent(item -> cancel(scene, item));
    }

    static void cancel(Scene scene, Cashbook.Item voucher) {
        scene.tell("The voucher %s is cancelled.", voucher.number());
        String day =
                scene.books.export("cash").where("number", voucher.number()).only("date");
        (scene.atTerminal()
                        ? scene.staff.command("cash cancel", "--number", voucher.number(), "--reason", "Pomyłka")
                        : scene.staff.submit(scene.staff
                                .open("/cash", "date", day)
                                .form("cancel_voucher", "number", voucher.number())))
                .required();
        scene.part(Cashbook.class).items.remove(voucher);
        scene.part(Refunds.class).unpaid(voucher);
    }

    /** Some of its vouchers may be cancelled, and the whole list entered again. */
    @Act(weight = 2, then = "cashGoesToTheBank")
    static void collectorHandsInAList(Scene scene) {
        boolean receipts = scene.oneIn(2);
        Map<String, BigDecimal> paid = new TreeMap<>();
        Stream.of(Purse.payer(scene), scene.any(scene.town.contracts).orElseThrow())
                .forEach(customer -> paid.put(customer.account, scene.zloty(20, 90)));
        String list = paid.entrySet().stream()
                .map(row -> row.getKey() + ";" + row.getValue()
                        + (receipts
                                ? ";" + scene.today.minusDays(scene.between(0, 9)) + ";"
                                        + scene.part(Bank.class).nextNumber()
                                : ""))
                .collect(joining("\n", "odbiorca;kwota" + (receipts ? ";data wpłaty;nr kwitu\n" : "\n"), "\n"));
        scene.tell("A collector hands in a list: %s.", paid);
        collect(scene, list);
        List<Cashbook.Item> vouchers = paid.entrySet().stream()
                .map(row -> issued(scene, Cashbook.TILL, row.getKey(), row.getValue()))
                .toList();
        if (!scene.oneIn(6)) {
            List<Cashbook.Item> wrong = vouchers.subList(0, scene.between(1, vouchers.size()));
            wrong.forEach(voucher -> cancel(scene, voucher));
            scene.tell("The whole list is entered again.");
            collect(scene, list);
            wrong.forEach(voucher -> issued(scene, Cashbook.TILL, voucher.account(), voucher.amount()));
        }
    }

    private static void collect(Scene scene, String list) {
        Path file = scene.zdroj.utility.write("lista.csv", list).folder.resolve("lista.csv");
        (scene.atTerminal()
                        ? scene.staff.command("cash collect", "--file", file, "--collector", "Trasa 3")
                        : scene.staff.submit(desk(scene)
                                .form("collect")
                                .with("collector", "Trasa 3")
                                .with("list", list)))
                .required();
    }

    /** It then shows on a statement, and is moved to the same ledger account. */
    @Act(weight = 1, then = PayingActs.SETTLE)
    static void cashGoesToTheBank(Scene scene) {
        BigDecimal cash = scene.part(Cashbook.class).cash();
        if (cash.signum() > 0) {
            BigDecimal amount = scene.oneIn(2) ? cash : Purse.part(scene, cash);
            scene.tell("The cashier takes %s zł to the bank.", amount);
            move(scene, "deposit", amount.negate());
            scene.part(Bank.class)
                    .move(
                            scene.today,
                            Remittance.Sender.of("Kasa", 9004),
                            "WPLATA WLASNA",
                            Map.of(Cashbook.TRANSIT, amount));
            BankPost.soon(scene);
        }
    }

    @Act(weight = 1)
    static void tillIsToppedUp(Scene scene) {
        topUp(scene, scene.zloty(100, 500));
    }

    static void topUp(Scene scene, BigDecimal amount) {
        scene.tell("The till is topped up with %s zł.", amount);
        move(scene, "top_up", amount);
    }

    private static void move(Scene scene, String button, BigDecimal amount) {
        (atTerminal(scene, amount)
                        ? scene.staff.command("cash " + button.replace('_', '-'), "--amount", amount.abs())
                        : scene.staff.submit(desk(scene).form(button).with("amount", amount.abs())))
                .required();
        issued(scene, Cashbook.TILL, Cashbook.TRANSIT, amount);
    }
}
