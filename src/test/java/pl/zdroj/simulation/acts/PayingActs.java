package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.model.Bank;
import pl.zdroj.simulation.model.Cashbook;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Refunds;
import pl.zdroj.simulation.model.Remittance;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.rules.Reckoning;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** People pay by transfer, rightly and wrongly. */
public final class PayingActs {
    static final String SETTLE = "clerkClearsSuspense";
    static final String AGAIN = "bankReportsTheDaysAgain";
    static final Remittance.Sender BAILIFF = Remittance.Sender.of("Komornik Sądowy Jan Kania", 9001);
    static final Remittance.Sender POST = Remittance.Sender.of("Poczta Polska", 9002);

    private static final int TITLE = 140;

    private PayingActs() {}

    static Remittance pays(Scene scene, Remittance.Sender sender, Contract customer, BigDecimal amount, String title) {
        scene.tell("%s transfers %s zł for %s, titled \"%s\".", sender.name(), amount, customer, title);
        return scene.part(Bank.class).move(scene.today, sender, title, Map.of(customer.account, amount));
    }

    static Remittance pays(Scene scene, Contract customer, String title) {
        return pays(scene, Remittance.Sender.of(customer), customer, Purse.usualAmount(scene, customer), title);
    }

    /** The last invoice's number, or the account's id while there is none. */
    static String goodTitle(Scene scene, Contract customer) {
        return Purse.lastInvoice(scene, customer)
                .map(invoice -> "Zaplata za " + invoice.get("number"))
                .orElse("odbiorca " + customer.account);
    }

    @Act(monthly = {13, 20})
    static void mostPeoplePayTheirBills(Scene scene) {
        for (Contract customer : scene.town.contracts) {
            BigDecimal owed = Purse.owed(scene, customer);
            if (owed.signum() > 0 && !Purse.isDebtor(scene, customer) && !scene.oneIn(6)) {
                pays(scene, Remittance.Sender.of(customer), customer, owed, goodTitle(scene, customer));
            }
        }
        RefundActs.makeOrderedTransfers(scene);
        BankPost.now(scene);
    }

    @Act(
            weight = 4,
            then = {AGAIN, "officeNotesAPayment", "transferComesBack", "asksForARefund"})
    static void paysByTransfer(Scene scene) {
        Contract customer = Purse.payer(scene);
        pays(scene, customer, scene.oneIn(3) ? "woda odbiorca " + customer.account : goodTitle(scene, customer));
        BankPost.soon(scene);
    }

    @Act(
            weight = 1,
            then = {SETTLE, "asksForARefund"})
    static void formerOwnerForgetsAStandingOrder(Scene scene) {
        scene.customer(one -> one.hasEnded() && !one.erased).ifPresent(former -> {
            pays(scene, former, scene.oneIn(2) ? "za wode" : goodTitle(scene, former));
            BankPost.soon(scene);
        });
    }

    /** The two may be on one statement or on two. */
    @Act(
            weight = 3,
            then = {AGAIN, "asksForARefund", "asksForARefund", "officeNotesAPayment"})
    static void paysTwiceInADay(Scene scene) {
        Contract customer = Purse.payer(scene);
        Remittance first = pays(scene, customer, goodTitle(scene, customer));
        boolean bare = scene.oneIn(2);
        if (bare) {
            BankPost.nowWithoutReferences(scene);
        } else if (scene.oneIn(2)) {
            BankPost.now(scene);
        }
        pays(scene, first.sender, customer, first.amount, first.title);
        if (bare) {
            BankPost.nowWithoutReferences(scene);
        } else {
            BankPost.soon(scene);
        }
    }

    /** To the one on any of their invoices, whatever the title says. */
    @Act(
            weight = 2,
            then = {AGAIN, "transferComesBack"})
    static void paysToTheIndividualAccount(Scene scene) {
        Contract customer = Purse.payer(scene);
        scene.any(Purse.invoices(scene, customer)).ifPresent(invoice -> {
            Remittance payment = pays(scene, customer, scene.oneIn(2) ? "" : "woda");
            payment.credited = StringUtils.getDigits(invoice.get("bank_account"));
            scene.tell("It goes to the bank account on %s.", invoice.get("number"));
            BankPost.now(scene);
            requireNotWaiting(scene, payment);
        });
    }

    @Act(weight = 1, then = AGAIN)
    static void firmPaysByTheKsefNumber(Scene scene) {
        scene.any(scene.books.export("documents").where("type", "invoice").rows().stream()
                        .filter(invoice -> !invoice.get("ksef_number").isEmpty())
                        .toList())
                .ifPresent(invoice -> {
                    String number = invoice.get("ksef_number");
                    Contract firm = scene.town.contract(invoice.get("account"));
                    Remittance payment = pays(scene, firm, scene.oneIn(2) ? number : number.replace("-", ""));
                    BankPost.now(scene);
                    requireNotWaiting(scene, payment);
                });
    }

    private static void requireNotWaiting(Scene scene, Remittance payment) {
        Broken.unless(
                new Reckoning(scene).rows.stream().noneMatch(row -> row.shows() == payment && !row.suspected()),
                1,
                "%s carries what an invoice asks for, and yet waits in suspense",
                payment);
    }

    @Act(
            weight = 4,
            then = {SETTLE, SETTLE, AGAIN, "paysWithAPoorTitle", "clerkAssignsAPart", "clerkSlipsInSuspense"})
    static void paysWithAPoorTitle(Scene scene) {
        int n = scene.between(1, 9);
        List<String> titles =
                List.of("", "za wode", "oplata za wode i scieki", "FV/2019/" + n, "faktura " + n, "7/FV/2026/" + n);
        pays(scene, Purse.payer(scene), scene.any(titles).orElseThrow());
        BankPost.soon(scene);
    }

    /** What is left of the number is that of somebody else's invoice. */
    @Act(
            weight = 2,
            then = {SETTLE, AGAIN})
    static void bankCutsTheTitle(Scene scene) {
        Contract customer = Purse.payer(scene);
        Purse.lastInvoice(scene, customer)
                .map(invoice -> invoice.get("number"))
                .filter(number -> number.matches(".*/\\d\\d+"))
                .ifPresent(number -> {
                    String words =
                            "Oplata za zuzycie wody i odprowadzenie sciekow ".repeat(4) + StringUtils.chop(number);
                    pays(scene, customer, StringUtils.right(words, TITLE));
                    BankPost.soon(scene);
                });
    }

    /** In one transfer with their own bill, or in one of its own that has only the neighbour's name. */
    @Act(
            weight = 2,
            then = {SETTLE, SETTLE, "paysWithAPoorTitle", "clerkAssignsAPart"})
    static void paysForANeighbour(Scene scene) {
        Contract customer = Purse.payer(scene);
        Remittance.Sender sender = Remittance.Sender.of(customer);
        Contract neighbour = scene.any(scene.town.contracts.stream()
                        .filter(one -> one.person != customer.person)
                        .toList())
                .orElseThrow();
        Optional<Map<String, String>> own = Purse.lastInvoice(scene, customer);
        Optional<Map<String, String>> other = Purse.lastInvoice(scene, neighbour);
        if (own.isPresent() && other.isPresent() && scene.oneIn(2)) {
            String title = own.get().get("number") + ", " + other.get().get("number");
            scene.tell("%s pays for %s too, in one transfer titled \"%s\".", customer, neighbour, title);
            scene.part(Bank.class)
                    .move(
                            scene.today,
                            sender,
                            title,
                            Map.of(
                                    customer.account, new BigDecimal(own.get().get("gross")),
                                    neighbour.account,
                                            new BigDecimal(other.get().get("gross"))));
        } else {
            String title = "za " + Remittance.Sender.of(neighbour).name();
            pays(scene, sender, neighbour, Purse.usualAmount(scene, neighbour), title);
        }
        BankPost.soon(scene);
    }

    /** Two in a row, for two people, with the first assigned before the second comes. */
    @Act(
            weight = 2,
            then = {SETTLE, "clerkSlipsInSuspense"})
    static void bailiffOrPostSendsMoney(Scene scene) {
        Remittance.Sender sender = scene.oneIn(2) ? BAILIFF : POST;
        for (Contract customer :
                List.of(scene.customer(), scene.any(scene.town.contracts).orElseThrow())) {
            new Reckoning(scene)
                    .rows.stream()
                            .filter(row -> row.shows().sender.equals(sender) && !row.suspected())
                            .forEach(row -> SuspenseActs.settle(scene, row));
            String title = "Km " + scene.between(101, 109) + "/26 "
                    + Remittance.Sender.of(customer).name();
            pays(scene, sender, customer, scene.zloty(20, 90), title);
            BankPost.now(scene);
        }
    }

    @Act(
            weight = 1,
            then = {SETTLE, "clerkSlipsInSuspense"})
    static void moneyComesThatIsNoCustomers(Scene scene) {
        BigDecimal amount = scene.zloty(100, 900);
        scene.tell("An insurer transfers %s zł.", amount);
        scene.part(Bank.class)
                .move(
                        scene.today,
                        Remittance.Sender.of("Ubezpieczenia Tarcza", 9003),
                        "Odszkodowanie",
                        Map.of(scene.oneIn(2) ? Cashbook.OTHER : "765", amount));
        BankPost.soon(scene);
    }

    /** Not one that a refund could be taken for: no bank's file tells the two apart. */
    @Act(
            weight = 1,
            then = {SETTLE, AGAIN})
    static void transferComesBack(Scene scene) {
        Bank bank = scene.part(Bank.class);
        Contract customer = Purse.payer(scene);
        bank.lines.stream()
                .filter(line -> line.owners.keySet().equals(Set.of(customer.account)))
                .reduce((earlier, later) -> later)
                .filter(last -> last.amount.signum() > 0 && last.decision.isEmpty())
                .filter(last -> scene.part(Refunds.class).ordered.isEmpty())
                .ifPresent(last -> {
                    scene.tell("The bank sends %s back.", last);
                    String title = StringUtils.left("ZWROT PRZELEWU " + last.title, TITLE)
                            .strip();
                    Remittance debit =
                            bank.move(scene.today, last.sender, title, Map.of(customer.account, last.amount.negate()));
                    if (scene.oneIn(3) && !bank.hasBatchOn(scene.today)) {
                        scene.tell("The office notes that in its own table.");
                        BankPost.note(scene, scene.today, List.of(debit));
                    }
                    BankPost.now(scene);
                });
    }
}
