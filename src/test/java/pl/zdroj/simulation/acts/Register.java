package pl.zdroj.simulation.acts;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Outcome;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Scene;

/** The ways in which a clerk gets rows into the register. Cells are given as names and values. */
final class Register {
    private Register() {}

    /** The house's customer, or else another, whose contract runs and is not in question. */
    static Optional<Contract> living(Scene scene, Predicate<Contract> suitable) {
        return scene.customer(one ->
                !one.hasEnded() && !one.first.isAfter(scene.today) && one.stranger.isEmpty() && suitable.test(one));
    }

    static Page tab(Scene scene, Contract contract, String tab) {
        return scene.staff.open("/accounts/one", "id", contract.account, "tab", tab);
    }

    static Form filled(Form form, Object... cells) {
        IntStream.range(0, cells.length / 2).forEach(i -> form.with("cell." + cells[2 * i], cells[2 * i + 1]));
        return form;
    }

    static Outcome save(Scene scene, Page rowForm, Object... cells) {
        return scene.staff.submit(filled(rowForm.form("/rows"), cells));
    }

    /** A further row of that kind, from the card's tab that lists them. */
    static Outcome add(Scene scene, Contract contract, String tab, String kind, Object... cells) {
        return save(scene, tab(scene, contract, tab).follow("p.links a[href^=/rows?kind=" + kind + "]"), cells);
    }

    /** The form of a table's last row. */
    static Page lastRow(Page page, String table) {
        return page.follow("section#" + table + " tbody tr:last-child a[href^=/rows]");
    }

    /** By the form, a command or a file. With {@code valid_from} among the cells, from that day on. */
    static Outcome changeAccount(Scene scene, Contract contract, Object... cells) {
        if (scene.atTerminal()) {
            return scene.staff.command("customer edit", ArrayUtils.addAll(set(cells), "--account", contract.account));
        } else if (scene.oneIn(3)) {
            return file(scene, "accounts", table(ArrayUtils.addAll(cells, "account", contract.account)));
        }
        return save(scene, accountRow(scene, contract, cells[0].equals("valid_from") ? "last" : "first"), cells);
    }

    /** The form of its first or last row. It also changes the rows after that one. */
    static Page accountRow(Scene scene, Contract contract, String which) {
        return tab(scene, contract, "contract").follow("section#accounts tbody tr:" + which + "-child a[href^=/rows]");
    }

    static Object[] set(Object... cells) {
        return IntStream.range(0, cells.length / 2)
                .mapToObj(i -> "--set=" + cells[2 * i] + "=" + cells[2 * i + 1])
                .toArray();
    }

    /** A header and one row. */
    static String table(Object... cells) {
        return IntStream.of(0, 1)
                .mapToObj(half -> IntStream.range(0, cells.length / 2)
                        .mapToObj(i -> cells[2 * i + half].toString())
                        .collect(joining(",", "", "\n")))
                .collect(joining());
    }

    /** Uploaded, or put in the input folder and imported. */
    static Outcome file(Scene scene, String kind, String content) {
        String name = "%s-%s-%d.csv".formatted(kind, scene.today, scene.between(1000, 9999));
        if (scene.oneIn(3)) {
            scene.zdroj.utility.write("input/" + name, content.strip());
            return scene.staff.command("import");
        }
        return scene.staff.upload(name, "", content);
    }
}
