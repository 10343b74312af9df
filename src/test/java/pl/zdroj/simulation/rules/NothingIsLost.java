package pl.zdroj.simulation.rules;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;
import pl.zdroj.simulation.model.Logins;
import pl.zdroj.simulation.model.Notes;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.FirstDay;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Rule 3. Whatever was acknowledged is still there, what was issued never changes, and no number is used twice or skipped. */
public final class NothingIsLost implements Rule {
    private static final Map<String, String> FIRST_STAFF = Map.of(
            FirstDay.HEAD, "admin", FirstDay.CLERK, "operator", FirstDay.CASHIER, "cashier", FirstDay.READER, "reader");

    /** Each table's rows, as they were last seen. */
    private final Map<String, List<String>> seen = new HashMap<>();

    private List<String> delivered = List.of();

    @Override
    public int number() {
        return 3;
    }

    @Override
    public void check(Scene scene) {
        Csv documents = scene.books.export("documents");
        Csv outbox = scene.books.export("outbox");
        onlyGrows("documents", rows(documents, "ksef_number"));
        onlyGrows("KSeF numbers", ListUtils.select(documents.show("number", "ksef_number"), one -> !one.endsWith(" ")));
        onlyGrows("journal", rows(scene.books.export("journal")));
        onlyGrows("vouchers", rows(scene.books.export("cash")));
        onlyGrows(
                "outbox",
                outbox.show("number", "account", "issued").stream().distinct().toList());
        deliveriesStay(outbox, onlyGrows("log of acts", rows(scene.books.export("acts"))));
        numbersFollowOn(scene);
        notesStay(scene, note -> note.customer() == scene.customer());
        usersStay(scene);
    }

    @Override
    public void audit(Scene scene) {
        onlyGrows("documents' lines", rows(scene.books.export("lines")));
        notesStay(scene, any -> true);
    }

    private static List<String> rows(Csv table, String... changing) {
        return table.rows().stream()
                .map(row -> {
                    Map<String, String> cells = new LinkedHashMap<>(row);
                    cells.keySet().removeAll(List.of(changing));
                    return cells.toString();
                })
                .toList();
    }

    /** Returns the new rows. */
    private List<String> onlyGrows(String table, List<String> now) {
        List<String> before = requireNonNullElse(seen.put(table, now), List.of());
        List<String> lost = ListUtils.subtract(before, now);
        Broken.unless(lost.isEmpty(), 3, "Lost or changed in the %s: %s", table, lost);
        return ListUtils.subtract(now, before);
    }

    /** Only a person's logged decision puts a document back into a queue. */
    private void deliveriesStay(Csv outbox, List<String> newActs) {
        List<String> now = outbox.where("state", "sent").show("number", "channel");
        for (String undone : ListUtils.subtract(delivered, now)) {
            Pattern number = Pattern.compile(StringUtils.substringBefore(undone, " ") + "\\b");
            Broken.unless(
                    newActs.stream().anyMatch(number.asPredicate()),
                    3,
                    "%s was sent, and is now listed as unsent",
                    undone);
        }
        delivered = now;
    }

    private static void numbersFollowOn(Scene scene) {
        for (String table : List.of("documents", "cash")) {
            assertThat(scene.books.export(table).show("number"))
                    .as("the numbers in %s", table)
                    .doesNotHaveDuplicates();
        }
        Set<String> numbers = scene.books.numbers();
        for (String number : numbers) {
            int n = Integer.parseInt(StringUtils.substringAfterLast(number, "/"));
            String previous = StringUtils.substringBeforeLast(number, "/") + "/" + (n - 1);
            Broken.unless(n == 1 || numbers.contains(previous), 3, "There is %s, but no %s", number, previous);
        }
        for (String voucher : scene.staff.vouchersShown) {
            Broken.unless(numbers.contains(voucher), 3, "The cashier was shown %s, which is not in the books", voucher);
        }
    }

    private static void notesStay(Scene scene, Predicate<Notes.Note> which) {
        scene.part(Notes.class).written.stream().filter(which).forEach(note -> {
            int times = StringUtils.countMatches(
                    scene.books
                            .page("/accounts/one", "id", note.customer().account)
                            .text(),
                    note.text());
            Broken.unless(
                    times == 1,
                    times == 0 ? 3 : 7,
                    "The card of %s has the note \"%s\" %d times",
                    note.customer(),
                    note.text(),
                    times);
        });
    }

    private static void usersStay(Scene scene) {
        Map<String, String> roles = new TreeMap<>(FIRST_STAFF);
        scene.part(Logins.class).byName.forEach((name, login) -> roles.put(name, login.role()));
        Page admin = scene.books.page("/admin");
        Map<String, String> listed = new TreeMap<>();
        admin.html()
                .select("#users tbody tr")
                .forEach(row -> listed.put(
                        row.child(0).text(),
                        admin.html().select("select[name=right] option").stream()
                                .filter(option ->
                                        option.text().equals(row.child(1).text()))
                                .map(Element::val)
                                .collect(joining())));
        Broken.unless(listed.equals(roles), 3, "The users should be %s, but are %s", roles, listed);
    }
}
