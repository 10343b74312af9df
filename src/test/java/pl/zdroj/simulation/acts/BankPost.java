package pl.zdroj.simulation.acts;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.model.Bank;
import pl.zdroj.simulation.model.Remittance;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Transfers;

/** The bank's files, and how they reach Zdrój. */
final class BankPost {
    private BankPost() {}

    /** With its balances, in any format that has them. */
    static void statement(Scene scene, Bank.Statement statement) {
        int number = statement.number();
        if (!scene.oneIn(3)) {
            asMt940(scene, statement, number % 6 == 0 ? "BR" : "");
        } else {
            scene.tell("Statement %d comes as camt.053: %s.", number, statement.lines());
            deliver(
                    scene,
                    "xml",
                    listed(statement.lines(), "BR").camt053(number, statement.opening()),
                    statement.lines());
        }
    }

    private static void asMt940(Scene scene, Bank.Statement statement, String series) {
        scene.tell("Statement %d comes as MT940: %s.", statement.number(), statement.lines());
        String text = listed(statement.lines(), series).mt940(statement.number(), statement.opening());
        deliver(scene, "sta", text, statement.lines());
    }

    /** With no references, so that only the balances tell two like payments apart. */
    static void nowWithoutReferences(Scene scene) {
        scene.part(Bank.class).nextStatement().ifPresent(statement -> asMt940(scene, statement, ""));
    }

    /** With no balances. A notification has references of its own, and Elixir has none. */
    static void report(Scene scene, List<Remittance> lines) {
        String format =
                scene.any(List.of("camt.052", "camt.054", "Elixir", "a table")).orElseThrow();
        scene.tell("The bank's report comes as %s: %s.", format, lines);
        int number = 1000 + scene.part(Bank.class).nextNumber();
        switch (format) {
            case "camt.052" -> deliver(scene, "xml", listed(lines, "BR").camt052(number), lines);
            case "camt.054" -> deliver(scene, "xml", listed(lines, "NT").camt054(number), lines);
            case "Elixir" -> deliver(scene, "txt", listed(lines, "").elixir(), lines);
            default -> deliver(scene, "csv", listed(lines, "BR").bankTable(), lines);
        }
    }

    /** @param series how its references begin; empty for none */
    static Transfers listed(List<Remittance> lines, String series) {
        return new Transfers(lines.stream()
                .map(line -> new Transfers.Transfer(
                        line.day,
                        line.amount,
                        series.isEmpty() ? "" : reference(series, line),
                        line.sender.name(),
                        line.title,
                        line.sender.bankAccount(),
                        line.credited))
                .toList());
    }

    static String reference(String series, Remittance line) {
        return series + (8_800_000_000L + line.number);
    }

    static void deliver(Scene scene, String extension, String text, List<Remittance> lines) {
        String name = "wyciag-" + scene.part(Bank.class).nextNumber() + "." + extension;
        bring(scene, "bank", "input/bank/", name, text);
        scene.part(Bank.class).files.put(name, lines);
    }

    /** Rows of the office's own table, under the day on the customers' slips. */
    static String note(Scene scene, LocalDate day, List<Remittance> payments) {
        Bank bank = scene.part(Bank.class);
        String name = "payments-" + bank.nextNumber() + ".csv";
        bring(
                scene,
                "payments",
                "input/",
                name,
                payments.stream()
                        .map(one -> StringUtils.joinWith(
                                ",", one.noteId(), day, String.join("", one.owners.keySet()), one.amount, "slip"))
                        .collect(joining("\n", "id,date,account,amount,title\n", "\n")));
        bank.files.put(name, payments);
        bank.notedDays.add(day);
        return name;
    }

    /** By the input folder or by an upload. */
    static void bring(Scene scene, String kind, String folder, String name, String text) {
        if (scene.atTerminal()) {
            scene.tell("The operator puts it in the input folder as %s, and imports.", name);
            scene.zdroj.utility.write(folder + name, text);
            scene.staff.command("import").required();
        } else {
            scene.staff.upload(name, kind, text).required();
        }
    }

    /** Mostly the office hears of new money at once, and else only with a later statement. */
    static void soon(Scene scene) {
        if (!scene.oneIn(4)) {
            now(scene);
        }
    }

    static void now(Scene scene) {
        scene.part(Bank.class).nextStatement().ifPresent(statement -> statement(scene, statement));
    }
}
