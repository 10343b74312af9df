package pl.zdroj.simulation.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jsoup.nodes.Element;
import pl.zdroj.simulation.model.Agreements;
import pl.zdroj.simulation.model.Requests;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Lists;
import pl.zdroj.simulation.office.Post;
import pl.zdroj.simulation.office.Wording;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Of rule 5: a request in the inbox, an invoice for KSeF and a cut-off to call off stay listed until they are seen to. */
public final class PromisesStayListed implements Rule {
    private final Set<Requests.OddReading> setAside = new LinkedHashSet<>();

    @Override
    public int number() {
        return 5;
    }

    @Override
    public void check(Scene scene) {
        requests(scene);
        oddReadings(scene);
        ksef(scene);
        cutOffs(scene);
    }

    private static Wording alarms(Scene scene) {
        return new Wording(String.join(" ", scene.books.page("/").texts(".note.bad")));
    }

    private static void requests(Scene scene) {
        List<Requests.Request> open = scene.part(Requests.class).open;
        for (Requests.Request request : open) {
            assertThat(new Lists(scene.books).inbox().stream().map(Element::text))
                    .as("what the inbox has of \"%s\"", request.words())
                    .filteredOn(row -> row.contains(request.words()))
                    .singleElement(InstanceOfAssertFactories.STRING)
                    .contains(request.from().account, request.deadline().toString());
        }
        open.stream()
                .findFirst()
                .ifPresent(oldest -> assertThat(alarms(scene).text())
                        .as("the home page's alarms, while \"%s\" waits", oldest.words())
                        .contains(oldest.from().account, oldest.deadline().toString()));
    }

    /** Only a customer's latest word on their meter may wait, or a clerk would accept a slip that is mended. */
    private void oddReadings(Scene scene) {
        List<Requests.OddReading> waiting = scene.part(Requests.class).oddReadings;
        setAside.addAll(waiting);
        setAside.forEach(given -> {
            boolean waits = new Lists(scene.books).inbox().stream().anyMatch(row -> Lists.isAbout(row, given));
            Broken.unless(
                    waits == waiting.contains(given),
                    5,
                    "The reading %s of %s %s the inbox",
                    given.value(),
                    given.from(),
                    waits ? "is superseded, and still in" : "has gone from");
        });
        setAside.retainAll(waiting);
    }

    private static void ksef(Scene scene) {
        Csv documents = scene.books.export("documents");
        Csv queue = scene.books.export("outbox").where("channel", "ksef");
        List<String> unsent = new ArrayList<>();
        for (String number :
                documents.where("nip", scene.town.firm().person.nip).show("number")) {
            List<String> states = queue.where("number", number).show("state");
            String invoice =
                    StringUtils.defaultIfEmpty(documents.where("number", number).only("corrects"), number);
            if (!scene.zdroj.ksef.registry.accepted.containsKey(number)) {
                Broken.unless(
                        !states.isEmpty()
                                && !states.contains("sent")
                                && (!states.contains("withdrawn") || new Lists(scene.books).isCancelled(invoice)),
                        5,
                        "KSeF has not got %s, and the outbox has it as %s",
                        number,
                        states);
            }
            if (!states.contains("sent") && !states.contains("withdrawn")) {
                unsent.add(number);
            }
        }
        Broken.unless(
                unsent.isEmpty() || unsent.stream().anyMatch(alarms(scene)::names),
                5,
                "%s must reach KSeF, and the home page does not say so",
                unsent);
    }

    private static void cutOffs(Scene scene) {
        List<Post.Piece> sent = scene.part(Post.class).sent(scene.zdroj);
        Lists lists = new Lists(scene.books);
        Agreements agreed = scene.part(Agreements.class);
        for (Post.Piece notice : sent.stream().filter(piece -> piece.isOf("ZO")).toList()) {
            String account = lists.accountOf(notice.number());
            boolean calledOff = sent.stream()
                    .anyMatch(piece -> piece.isOf("OO") && piece.document().names(notice.number()));
            if (!calledOff
                    && lists.letters(account, "OO", "waiting").isEmpty()
                    && (agreed.withdrawn.contains(notice.number())
                            || lists.arrears(account).signum() == 0
                            || lists.surelyKeeps(agreed, account, scene.today))) {
                Broken.unless(
                        scene.books.page("/").has("li.bad a[href=/debts]")
                                && scene.books
                                        .page("/debts")
                                        .texts("section#debtors td:first-child")
                                        .contains(account),
                        5,
                        "%s has lost its ground, and no list says to call it off",
                        notice);
            }
        }
    }
}
