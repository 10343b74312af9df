package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.lang3.ArrayUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.FirstImport;
import pl.zdroj.simulation.office.Holds;
import pl.zdroj.simulation.office.Invoices;
import pl.zdroj.simulation.office.Outcome;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Issued invoices are corrected, cancelled, issued again and given up. */
public final class CorrectionActs {
    private CorrectionActs() {}

    private static Outcome command(Scene scene, Object... options) {
        return scene.staff.command("correct", ArrayUtils.addAll(options, "--reason", "Poprawione dane"));
    }

    private static Page document(Scene scene, String number) {
        return scene.staff.open("/accounts/working", "number", number);
    }

    static void correct(Scene scene, Contract held) {
        int way = scene.between(0, 5);
        scene.tell("The invoices of %s are corrected.", way < 2 ? "everybody" : held);
        Page list = scene.staff.open("/holds/corrections");
        (switch (way) {
                    case 0 -> command(scene, "--all");
                    case 1 -> scene.staff.submit(list.form("correct_all"));
                    case 2 -> command(scene, "--account", held.account, "--cause", "later");
                    default ->
                        scene.staff.submit(
                                way == 3 && list.has("input[name=chosen][value=" + held.account + "]")
                                        ? list.form("correct_chosen").with("chosen", held.account)
                                        : scene.staff
                                                .open("/holds/one", "id", held.account)
                                                .form("/holds/correct"));
                })
                .required();
    }

    /** One of the last two that stand, while nothing about its accounts is in question. */
    private static Optional<Invoices.Invoice> undisputed(Scene scene) {
        Invoices invoices = new Invoices(scene.books);
        Predicate<String> settled = account -> {
            Contract contract = scene.town.contract(account);
            return contract.house.isReadRightly()
                    && !contract.erased
                    && !Holds.of(scene.books).isListed(contract);
        };
        Function<Contract, List<Invoices.Invoice>> candidates = contract -> invoices.of(contract).stream()
                .skip(Math.max(0, invoices.of(contract).size() - 2))
                .filter(invoice -> !invoice.cancelled()
                        && settled.test(invoice.buyer())
                        && invoice.lines().stream().map(Invoices.Line::account).allMatch(settled))
                .toList();
        return scene.customer(one ->
                        one.house.flats.isEmpty() && !candidates.apply(one).isEmpty())
                .map(candidates)
                .flatMap(scene::any);
    }

    @Act(
            weight = 4,
            then = {"cancelledInvoiceIsDecided", "billingRun"})
    static void invoiceIsCancelled(Scene scene) {
        undisputed(scene).map(Invoices.Invoice::number).ifPresent(number -> {
            int way = scene.between(0, 2);
            scene.tell(
                    "%s is cancelled%s.",
                    number, List.of("", " and billed again", " and given up").get(way));
            (scene.atTerminal()
                            ? command(
                                    scene,
                                    "--number",
                                    number,
                                    List.of("--cancel", "--bill-again", "--give-up")
                                            .get(way))
                            : scene.staff.submit(document(scene, number)
                                    .form("cancel")
                                    .with(
                                            "afterwards",
                                            List.of("later", "rebill", "give_up")
                                                    .get(way))))
                    .required();
        });
    }

    @Act(weight = 2)
    static void cancelledInvoiceIsDecided(Scene scene) {
        scene.any(scene.books.export("cancelled").rows()).ifPresent(row -> {
            String number = row.get("number");
            boolean again = !row.get("given_up").isEmpty() || scene.oneIn(2);
            scene.tell("The cancelled %s is %s.", number, again ? "billed again" : "given up");
            // It stays on the list if its account is held.
            if (scene.atTerminal()) {
                command(scene, "--number", number, again ? "--bill-again" : "--give-up");
            } else {
                scene.staff.submit(document(scene, number).form(again ? "rebill" : "give_up"));
            }
        });
    }

    @Act(weight = 2)
    static void buyersAddressIsCorrected(Scene scene) {
        undisputed(scene)
                .filter(invoice -> !scene.town.contract(invoice.buyer()).hasEnded())
                .ifPresent(invoice -> {
                    Contract buyer = scene.town.contract(invoice.buyer());
                    boolean reissued = scene.oneIn(2);
                    scene.tell(
                            "The postcode of %s was wrong, so %s is %s.",
                            buyer, invoice.number(), reissued ? "issued again" : "corrected");
                    Register.save(
                                    scene,
                                    Register.accountRow(scene, buyer, "first"),
                                    "postcode",
                                    "00-" + scene.between(100, 899))
                            .required();
                    (scene.atTerminal()
                                    ? command(scene, "--number", invoice.number(), reissued ? "--reissue" : "--buyer")
                                    : scene.staff.submit(document(scene, invoice.number())
                                            .form(reissued ? "reissue" : "correct_buyer")))
                            .required();
                });
    }

    @Act(weight = 1)
    static void oldInvoiceIsCorrected(Scene scene) {
        BigDecimal fee = BigDecimal.valueOf(scene.between(1, 99), 2);
        scene.tell("The fee on the previous system's %s is corrected to %s of a period.", FirstImport.OLD_INVOICE, fee);
        if (scene.atTerminal()) {
            command(scene, "--number", FirstImport.OLD_INVOICE, "--quantity", "water_fee=" + fee);
        } else {
            scene.staff.submit(
                    document(scene, FirstImport.OLD_INVOICE).form("correct_old").with("quantity.2", fee));
        }
    }
}
