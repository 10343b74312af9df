package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import pl.zdroj.simulation.model.Bank;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Remittance;
import pl.zdroj.simulation.office.Outcome;
import pl.zdroj.simulation.rules.Reckoning;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Disk;

/** The bank's files come late, twice and in other formats, and the office keeps a table of its own. */
public final class BankActs {
    private static final String SETTLE = PayingActs.SETTLE;

    private BankActs() {}

    @Act(
            monthly = {2, 24},
            weight = 1,
            then = SETTLE)
    static void missingStatementsCome(Scene scene) {
        Bank bank = scene.part(Bank.class);
        bank.nextStatement();
        List<Bank.Statement> missing = new ArrayList<>(bank.statements);
        bank.files.forEach((name, lines) -> missing.removeIf(
                statement -> !name.startsWith("payments") && statement.lines().equals(lines)));
        Collections.reverse(missing);
        missing.forEach(statement -> BankPost.statement(scene, statement));
    }

    @Act(
            weight = 1,
            then = {"paysByTransfer", "closesTheMonth", "missingStatementsCome"})
    static void statementIsMislaid(Scene scene) {
        Contract customer = Purse.payer(scene);
        PayingActs.pays(scene, customer, PayingActs.goodTitle(scene, customer));
        scene.part(Bank.class).nextStatement();
        scene.tell("Nobody fetches that statement.");
    }

    /** A report has whole days that are over, since nothing else would tell a like payment from a repeat. */
    @Act(
            weight = 4,
            then = {SETTLE, SETTLE, PayingActs.AGAIN, "importIsUndone"})
    static void bankReportsTheDaysAgain(Scene scene) {
        Bank bank = scene.part(Bank.class);
        List<LocalDate> days = bank.lines.stream()
                .map(line -> line.day)
                .filter(day -> day.isBefore(scene.today) && !bank.hasBatchOn(day))
                .distinct()
                .toList();
        if (days.isEmpty() || scene.oneIn(3)) {
            scene.any(latest(bank.statements, 2)).ifPresent(statement -> BankPost.statement(scene, statement));
        } else {
            List<LocalDate> chosen = latest(days, scene.between(1, 2));
            BankPost.report(
                    scene,
                    bank.lines.stream()
                            .filter(line -> chosen.contains(line.day))
                            .toList());
        }
    }

    private static <T> List<T> latest(List<T> all, int count) {
        return all.subList(Math.max(0, all.size() - count), all.size());
    }

    /** A customer shows a slip, before the statement or after it. The slip's day may be earlier than the bank's. */
    @Act(
            weight = 3,
            then = {"missingStatementsCome", SETTLE, PayingActs.AGAIN})
    static void officeNotesAPayment(Scene scene) {
        Bank bank = scene.part(Bank.class);
        Contract customer = Purse.payer(scene);
        boolean plain = !scene.oneIn(3);
        LocalDate slip = scene.today.minusDays(plain ? scene.between(0, 2) : 0);
        if (bank.hasBatchOn(slip)) {
            return;
        }
        Remittance payment = PayingActs.pays(scene, customer, plain ? PayingActs.goodTitle(scene, customer) : "");
        if (scene.oneIn(2)) {
            BankPost.now(scene);
        }
        scene.tell("The office notes it in its own table as %s, under %s.", payment.noteId(), slip);
        String file = BankPost.note(scene, slip, List.of(payment));
        BankPost.soon(scene);
        if (scene.oneIn(3)) {
            withdraw(scene, file);
        }
    }

    /** The first's statement is late, so the second looks like the one that the office has noted. */
    @Act(
            weight = 2,
            then = {SETTLE, SETTLE, "missingStatementsCome"})
    static void officeNotesOneOfTwoLikePayments(Scene scene) {
        Bank bank = scene.part(Bank.class);
        Contract customer = Purse.payer(scene);
        if (!bank.hasBatchOn(scene.today)) {
            Remittance first = PayingActs.pays(scene, customer, "odbiorca " + customer.account);
            bank.nextStatement();
            scene.tell("The office notes it in its own table, and nobody fetches its statement.");
            BankPost.note(scene, scene.today, List.of(first));
            PayingActs.pays(scene, first.sender, customer, first.amount, "woda odbiorca " + customer.account);
            BankPost.now(scene);
        }
    }

    @Act(
            weight = 1,
            then = {"wrongNoteIsWithdrawn", "wrongNoteIsWithdrawn", "closesTheMonth", "asksForARefund"})
    static void officeNotesAPaymentThatNeverCame(Scene scene) {
        Contract customer = Purse.payer(scene);
        Bank bank = scene.part(Bank.class);
        LocalDate day = scene.today.minusDays(scene.between(0, 40));
        if (!bank.hasBatchOn(day)) {
            Remittance mistake =
                    bank.draft(day, Remittance.Sender.NOBODY, "", Map.of(customer.account, scene.zloty(20, 400)));
            scene.tell("The office notes %s zł from %s under %s, by mistake.", mistake.amount, customer, day);
            BankPost.note(scene, day, List.of(mistake));
        }
    }

    @Act(weight = 1)
    static void wrongNoteIsWithdrawn(Scene scene) {
        Bank bank = scene.part(Bank.class);
        bank.files.entrySet().stream()
                .filter(file -> file.getValue().get(0).title.isEmpty()
                        && !bank.lines.contains(file.getValue().get(0)))
                .map(Map.Entry::getKey)
                .findFirst()
                .ifPresent(file -> withdraw(scene, file));
    }

    private static void withdraw(Scene scene, String file) {
        Bank bank = scene.part(Bank.class);
        String id = bank.files.get(file).get(0).noteId();
        scene.tell("The row %s is withdrawn as void.", id);
        BankPost.bring(scene, "payments", "input/", "payments-void-" + id + ".csv", "id,status\n" + id + ",void\n");
        bank.files.remove(file);
    }

    /** The statement has only the total. Its parts come before it, after it, or after a clerk has shared it out. */
    @Act(
            weight = 2,
            then = {SETTLE, PayingActs.AGAIN})
    static void bankAddsUpABatch(Scene scene) {
        Bank bank = scene.part(Bank.class);
        if (bank.hasBatchOn(scene.today) || bank.notedDays.contains(scene.today)) {
            return;
        }
        List<Remittance> parts = scene.town.contracts.stream()
                .skip(scene.between(0, 6))
                .limit(scene.between(2, 3))
                .map(one -> bank.draft(
                        scene.today,
                        Remittance.Sender.of(one),
                        PayingActs.goodTitle(scene, one),
                        Map.of(one.account, scene.zloty(20, 90))))
                .toList();
        Map<String, BigDecimal> owners = new HashMap<>();
        parts.forEach(part -> owners.putAll(part.owners));
        Remittance total = bank.move(scene.today, Remittance.Sender.NOBODY, "WPLATY MASOWE", owners);
        total.parts.addAll(parts);
        scene.tell("The bank adds up a batch: %s.", parts);
        if (!scene.oneIn(3)) {
            BankPost.now(scene);
            new Reckoning(scene)
                    .rows.stream()
                            .filter(row -> row.shows() == total && !scene.oneIn(3))
                            .forEach(row -> SuspenseActs.settle(scene, row));
        }
        listParts(scene, total);
        BankPost.soon(scene);
    }

    private static void listParts(Scene scene, Remittance total) {
        String way = scene.any(List.of("camt.054", "Elixir", "the office's table", "an Elixir report each"))
                .orElseThrow();
        scene.tell("Its parts come in %s.", way);
        switch (way) {
            case "camt.054" ->
                BankPost.deliver(
                        scene,
                        "xml",
                        BankPost.listed(total.parts, "NT")
                                .camt054AsBatch(1000 + total.number, BankPost.reference("BR", total)),
                        total.parts);
            case "Elixir" ->
                BankPost.deliver(scene, "txt", BankPost.listed(total.parts, "").elixir(), total.parts);
            case "the office's table" -> BankPost.note(scene, scene.today, total.parts);
            default ->
                total.parts.forEach(part -> BankPost.deliver(
                        scene, "txt", BankPost.listed(List.of(part), "").elixir(), List.of(part)));
        }
    }

    /** Only the last import can be undone. A batch's reports are left alone, since some of them say nothing of its total. */
    @Act(
            weight = 2,
            then = {"missingStatementsCome", "missingStatementsCome", SETTLE})
    static void importIsUndone(Scene scene) {
        Bank bank = scene.part(Bank.class);
        List<String> last = Pattern.compile("[\\w/-]+\\.(sta|xml|txt|csv|xlsx)")
                .matcher(String.join(" ", scene.books.page("/files").texts("div:has(> form[action=/files/undo])")))
                .results()
                .map(name -> name.group().replaceFirst("^bank/(bank-)?", ""))
                .toList();
        List<Remittance> lines = last.size() == 1 ? bank.files.get(last.get(0)) : null;
        if (lines != null
                && lines.stream().noneMatch(line -> bank.hasBatchOn(line.day) && !bank.lines.contains(line))
                && bank.lines.stream().allMatch(line -> line.decision.isEmpty())) {
            scene.tell("The import of %s is undone.", last.get(0));
            undo(scene).required();
            bank.files.remove(last.get(0));
        }
    }

    private static Outcome undo(Scene scene) {
        return scene.atTerminal()
                ? scene.staff.command("undo", "--reason", "Pomyłka")
                : scene.staff.submit(scene.staff.open("/files").form("/files/undo"));
    }

    @Act(
            weight = 1,
            then = {PayingActs.AGAIN, "clerkBringsADebitToSuspense"})
    static void bankTakesItsFee(Scene scene) {
        BigDecimal fee = scene.zloty(10, 19);
        scene.tell("The bank takes a fee of %s zł.", fee);
        scene.part(Bank.class).debit(scene.today, Remittance.Sender.NOBODY, "OPLATA ZA PROWADZENIE RACHUNKU", fee);
        BankPost.soon(scene);
    }

    @Act(weight = 1, then = "paysToTheIndividualAccount")
    static void individualAccountsChange(Scene scene) {
        String prefix = "account_prefix: 1090 1014 %04d"
                .formatted(1 + scene.part(Bank.class).nextNumber());
        scene.tell("The job gets a new %s, and the console is started again.", prefix);
        String job = Disk.text(Path.of(scene.zdroj.utility.job()));
        scene.zdroj.stop();
        scene.zdroj.utility.write(
                "job.yaml", job.replaceFirst("account_prefix: .*", prefix).stripTrailing());
        scene.zdroj.start();
        scene.staff.logInAgain();
    }
}
