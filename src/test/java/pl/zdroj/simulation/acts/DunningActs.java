package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Agreements;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Lists;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Post;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Letters about debts are written, step by step, and taken back. */
public final class DunningActs {
    private DunningActs() {}

    static Page card(Scene scene, String account) {
        return scene.staff.open("/accounts/one", "id", account, "tab", "debts");
    }

    /** A preview may find no letter due. Now and then the operator gives a date of some days ago, which may be refused. */
    private static void write(Scene scene, String command, Supplier<Form> form, Object... options) {
        if (!scene.atTerminal()) {
            scene.staff.submit(form.get());
        } else if (scene.oneIn(2)) {
            LocalDate day = scene.today.minusDays(scene.between(1, 12));
            scene.tell("The letters are dated %s.", day);
            scene.staff.command(command, ArrayUtils.addAll(options, "--date", day));
        } else {
            scene.staff.command(command, options).required();
        }
    }

    private static void writeToAll(Scene scene, String what, String command, String button) {
        scene.tell("The clerk writes the %s.", what);
        write(scene, command, () -> scene.staff.open("/debts").form(button));
    }

    private static boolean anyIsOverdue(Scene scene) {
        return scene.books.export("aging").rows().stream()
                .anyMatch(row -> new BigDecimal(row.get("balance")).compareTo(new BigDecimal(row.get("not_due"))) > 0);
    }

    @Act(
            monthly = {17, 21},
            weight = 3,
            then = {
                "debtorPays",
                "disputesAnInvoice",
                "defersAnInvoice",
                "agreesInstalments",
                "clerkWithdrawsALetter",
                "clerkSends"
            })
    static void clerkReminds(Scene scene) {
        if (anyIsOverdue(scene)) {
            writeToAll(scene, "reminders", "remind", "remind");
        }
    }

    @Act(
            weight = 3,
            then = {
                "clerkCancelsANote",
                "invoiceIsCancelled",
                "invoiceIsCancelled",
                "disputesAnInvoice",
                "defersAnInvoice",
                "clerkSends"
            })
    static void clerkChargesInterest(Scene scene) {
        if (!scene.books.export("documents").rows().isEmpty()) {
            writeToAll(scene, "interest notes", "interest", "interest");
        }
    }

    @Act(monthly = {19, 24})
    static void interestIsChargedInSomeMonths(Scene scene) {
        if (scene.oneIn(2) && anyIsOverdue(scene)) {
            clerkChargesInterest(scene);
        }
    }

    @Act(
            monthly = {22, 25},
            weight = 2,
            then = {"debtorPays", "agreesInstalments", "clerkWithdrawsALetter", "clerkSends"})
    static void clerkTakesTheNextSteps(Scene scene) {
        Csv debtors = scene.books.export("debtors");
        if (debtors.show("step").contains("final_demand")) {
            writeToAll(scene, "final demands", "debt demand", "demand");
        }
        for (String account : debtors.where("step", "cut_off").show("account")) {
            boolean soonest = scene.oneIn(3);
            LocalDate day = scene.today.plusDays(20);
            scene.tell("The clerk writes the notices of a cut-off for %s%s.", account, soonest ? ", for " + day : "");
            write(
                    scene,
                    "debt cut-off",
                    () -> card(scene, account).form("cut_off").with("day", soonest ? day : ""),
                    soonest ? new Object[] {"--account", account, "--on", day} : new Object[] {"--account", account});
        }
    }

    @Act(monthly = {2, 6})
    static void postBringsReceipts(Scene scene) {
        Map<String, LocalDate> received = scene.part(Agreements.class).received;
        for (String account : scene.books.export("debtors").show("account")) {
            Page card = card(scene, account);
            List<String> letters = card.html()
                    .select("form:has(button[value=received]) option")
                    .eachAttr("value");
            for (String letter : letters) {
                Optional<LocalDate> left = scene.part(Post.class).left(letter, scene.zdroj);
                if (left.isPresent() && letters.stream().noneMatch(received::containsKey)) {
                    LocalDate day = ObjectUtils.min(left.get().plusDays(2), scene.today);
                    scene.tell("The post confirms that %s arrived on %s.", letter, day);
                    ArrangementActs.enter(
                            scene,
                            () -> card.form("received").with("document", letter).with("day", day),
                            "debt received",
                            "--number",
                            letter,
                            "--on",
                            day);
                    received.put(letter, day);
                }
            }
        }
    }

    @Act(
            monthly = {3, 14},
            weight = 1,
            then = {"clerkSends", "clerkWithdrawsALetter"})
    static void clerkCallsOffCutOffs(Scene scene) {
        if (!scene.books.page("/").has("li.bad a[href=/debts]")) {
            return;
        }
        for (String account : scene.books.page("/debts").texts("section#debtors td:first-child")) {
            Page card = card(scene, account);
            if (card.has("details[open] button[value=call_off]")) {
                scene.tell("The clerk calls off the cut-off of %s.", account);
                write(scene, "debt call-off", () -> card.form("call_off"), "--account", account);
            }
        }
    }

    @Act(
            weight = 2,
            then = {"clerkSends", "clerkReminds", "clerkTakesTheNextSteps", "asksForACopy"})
    static void clerkWithdrawsALetter(Scene scene) {
        anyLetter(scene, "UP|WE|ZO|OO|PS").ifPresent(letter -> {
            scene.tell("The clerk withdraws %s.", letter);
            withdraw(scene, letter, "debt withdraw");
        });
    }

    @Act(
            weight = 2,
            then = {"clerkSends", "clerkChargesInterest", "clerkReminds", "asksForACopy"})
    static void clerkCancelsANote(Scene scene) {
        anyLetter(scene, "NO").ifPresent(note -> {
            scene.tell("The clerk cancels %s.", note);
            withdraw(scene, note, "debt cancel-note");
        });
    }

    /** Rather one that has yet to leave. */
    private static Optional<String> anyLetter(Scene scene, String series) {
        Lists lists = new Lists(scene.books);
        return Stream.of("waiting", "sent")
                .flatMap(state -> scene
                        .customer(one ->
                                !lists.letters(one.account, series, state).isEmpty())
                        .flatMap(one -> scene.any(lists.letters(one.account, series, state)))
                        .stream())
                .filter(letter -> card(scene, lists.accountOf(letter))
                        .offered("withdraw_letter", "document", letter)
                        .isPresent())
                .findFirst();
    }

    private static void withdraw(Scene scene, String letter, String command) {
        String account = new Lists(scene.books).accountOf(letter);
        ArrangementActs.enter(
                scene,
                () -> card(scene, account).form("withdraw_letter", "document", letter),
                command,
                "--number",
                letter);
        scene.part(Agreements.class).withdrawn.add(letter);
    }

    @Act(
            weight = 1,
            then = {"clerkChargesInterest"})
    static void clerkLooksUpTheRate(Scene scene) {
        if (scene.today.getYear() < 2027) {
            return;
        }
        Form form = scene.staff.open("/debts").form("rate");
        if (scene.oneIn(2)) {
            scene.tell("The clerk confirms that the reference rate is unchanged.");
            (scene.atTerminal() ? scene.staff.command("debt rate", "--unchanged") : scene.staff.submit(form))
                    .required();
            return;
        }
        String percent = scene.any(List.of("3.25", "3.5", "3.75")).orElseThrow();
        LocalDate from = scene.today.minusDays(scene.between(0, 20));
        scene.tell("The clerk enters the reference rate of %s%% from %s.", percent, from);
        (scene.atTerminal()
                        ? scene.staff.command("debt rate", "--percent", percent, "--from", from, "--confirm")
                        : scene.staff.submit(form.with("percent", percent).with("from", from)))
                .required();
    }

    @Act(monthly = {15, 18})
    static void clerkIsAskedForTheRate(Scene scene) {
        if (scene.books.page("/").has("li.warning a[href=/debts]")) {
            clerkLooksUpTheRate(scene);
        }
    }

    @Act(
            weight = 1,
            then = {"clerkSends", "debtorPays"})
    static void financeConfirmsBalances(Scene scene) {
        LocalDate day = scene.today.withDayOfMonth(1).minusDays(1);
        if (scene.books.export("documents").rows().isEmpty()) {
            return;
        }
        scene.tell("Finance asks everybody to confirm their balance of %s.", day);
        write(
                scene,
                "confirm-balances",
                () -> scene.staff
                        .open("/finance/closing")
                        .form("confirm_balances")
                        .with("day", day)
                        .with("whom", "all"),
                "--as-of",
                day,
                "--all");
    }
}
