package pl.zdroj.simulation.acts;

import java.util.Optional;
import java.util.function.Predicate;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Person;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Holds;
import pl.zdroj.simulation.office.Invoices;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Names change on accounts, rightly and wrongly, and what the office keeps about people is added to and erased. */
public final class NameActs {
    private NameActs() {}

    /** Somebody whom the office knows by name from an invoice, its own or the previous system's. */
    private static Optional<Contract> known(Scene scene) {
        Invoices invoices = new Invoices(scene.books);
        return Register.living(
                scene,
                one -> !one.person.isFirm()
                        && (!invoices.of(one).isEmpty() || one.first.isBefore(Town.FIRST_DAY))
                        && Holds.of(scene.books)
                                .page(one)
                                .offered("/holds/rename")
                                .isEmpty());
    }

    @Act(
            weight = 2,
            then = {"clerkAnswersAHold", "billingRun"})
    static void customerTakesANewName(Scene scene) {
        known(scene).ifPresent(customer -> {
            String name = scene.town.newcomer().name;
            scene.tell("%s is now called %s.", customer, name);
            Register.changeAccount(scene, customer, "name", name).required();
            customer.person.name = name;
            if (!scene.oneIn(3)) {
                answer(scene, customer);
            }
        });
    }

    @Act(
            weight = 2,
            then = {"billingRun", "clerkAnswersAHold"})
    static void fileNamesAnotherPerson(Scene scene) {
        known(scene).filter(one -> one.house.flats.isEmpty()).ifPresent(customer -> {
            Person buyer = scene.town.newcomer();
            scene.tell(
                    "%s has bought %s, and a file puts that name on the account of %s.",
                    buyer, customer.house, customer);
            Register.file(
                            scene,
                            "accounts",
                            Register.table("account", customer.account, "name", buyer.name, "email", buyer.email))
                    .required();
            customer.stranger = Optional.of(buyer);
        });
    }

    static void answer(Scene scene, Contract held) {
        if (held.stranger.isPresent()) {
            ContractActs.sell(
                    scene, held, held.stranger.get(), ContractActs.lastDay(scene, held, scene.between(0, 30)));
        } else {
            scene.tell("The clerk says that %s is the same customer.", held);
            (scene.atTerminal()
                            ? scene.staff.command("customer rename", "--account", held.account)
                            : scene.staff.submit(scene.staff
                                    .open("/holds/one", "id", held.account)
                                    .form("/holds/rename")))
                    .required();
        }
    }

    @Act(weight = 1, interrupts = true)
    static void clerkMakesANote(Scene scene) {
        Contract customer = scene.customer();
        String note = "Uwaga na psa, furtka " + scene.between(100, 999);
        scene.tell("The clerk makes a note about %s.", customer);
        scene.staff
                .submit(Register.tab(scene, customer, "").form("add_note").with("note", note))
                .required();
        Broken.unless(Register.tab(scene, customer, "").text().contains(note), 3, "The note is not on the card");
    }

    @Act(weight = 1)
    static void oldContactDataIsErased(Scene scene) {
        Predicate<Contract> longGone = one -> one.last.isBefore(scene.today.minusYears(1))
                && scene.books.balance(one.account).signum() == 0;
        if (scene.town.contracts.stream().noneMatch(longGone.and(one -> !one.erased))) {
            return;
        }
        scene.tell("The operator erases the contact data of those who left long ago.");
        scene.staff
                .command("customer erase", "--reason", "Minął okres przechowywania")
                .required();
        for (Contract contract : scene.town.contracts) {
            boolean erased = scene.books.register("accounts").where("account", contract.account).show("street").stream()
                    .noneMatch(contract.house.street::equals);
            Broken.unless(
                    !erased || contract.erased || longGone.test(contract), 3, "%s has been erased too soon", contract);
            contract.erased = erased;
        }
    }
}
