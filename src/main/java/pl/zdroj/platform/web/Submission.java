package pl.zdroj.platform.web;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;

/**
 * A form that has been sent. If it is refused, the person is back at it with all that they typed.
 *
 * <p>With {@code review} it is answered with a preview, whose form sends it again with {@code shown}. With neither, it is carried out at once.
 *
 * @param usualPage where to return to if the form does not say
 * @param nextPage where to go once it is carried out, whatever the form says
 */
public record Submission(
        PageRequest asked, String usualPage, @Nullable String nextPage) {
    private static final Set<String> NOT_REPLAYED = Set.of("_csrf", "review", "reason", "shown");

    /** Whether the log must say why. */
    public enum Reason {
        REQUIRED,
        OPTIONAL
    }

    public Submission(PageRequest asked, String usualPage) {
        this(asked, usualPage, null);
    }

    /** One that returns to its part of the console, such as {@code /cash}, if the form does not say. */
    public Submission(PageRequest asked) {
        this(
                asked,
                "/" + StringUtils.substringBefore(asked.request.getRequestURI().substring(1), "/"));
    }

    /** The same form, returning to the account's card unless it says otherwise. */
    public Submission onCardOf(String account) {
        return new Submission(asked, Link.account(account).href(), nextPage);
    }

    public Submission leadingTo(String page) {
        return new Submission(asked, usualPage, page);
    }

    /** Previews it or carries it out, as the form asks, and then leads to the page that the form is on, or the one that it names. */
    public ResponseEntity<?> carryOut(Reason reason, Proposal proposal) throws IOException {
        return carryOut(reason, proposal, asked.has("review"));
    }

    /** For a form that asks for no preview, but has turned out to remove something. */
    public ResponseEntity<?> carryOutOnceShown(Reason reason, Proposal proposal) throws IOException {
        return carryOut(reason, proposal, !asked.has("shown"));
    }

    private ResponseEntity<?> carryOut(Reason reason, Proposal proposal, boolean previews)
            throws IOException {
        if (asked.has("_cancel")) { return goTo(returning()); }
try {
            
            if (previews) {
                ChangeResult outlook = proposal.preview(asked.handWithAnyReason());
                return outlook.repeat() ? tell(outlook) : asked.show(confirmation(outlook, reason));
            }
            ChangeAuthor by = reason == Reason.REQUIRED ? asked.hand() : asked.handWithAnyReason();
            return tell(asked.has("shown") ? proposal.carryOut(by, asked.text("shown")) : proposal.carryOut(by));
} catch (Refusal refusal) {
return refuse(refusal);
}
    }

    private ConfirmScreen confirmation(ChangeResult outlook, Reason reason) {
        Map<String, String> replayed = asked.under("");
        replayed.keySet().removeAll(NOT_REPLAYED);
        replayed.replaceAll((name, text) -> asked.asTyped(name));
        replayed.put("shown", Proposal.sealOf(outlook));
        Text button = Words.message("confirm." + asked.text("do"))
                .or(() -> Words.message("button." + asked.text("do")))
                .orElseGet(() -> Text.of("button.save"));
        return new ConfirmScreen(
                outlook,
                asked.request.getRequestURI(),
                replayed,
                reason == Reason.REQUIRED,
                asked.text("reason"),
                button);
    }

    public ResponseEntity<?> tell(ChangeResult done) {
        return tell(Notice.of(done));
    }

    ResponseEntity<?> tell(Notice notice) {
        return goTo(
                new Flash(nextPage == null ? asked.local("_next", back()) : nextPage, notice, Typed.NOTHING, false));
    }

    public ResponseEntity<?> refuse(Refusal refusal) {
        return goTo(returning().with(Notice.of(refusal)));
    }

    private String back() {
        return asked.local("_back", usualPage);
    }

    /** The way back to the form. A cell that was left as it was shown is shown afresh, since somebody else may have changed it. */
    public Flash returning() {
        Map<String, String> typed = new HashMap<>();
        asked.under("").keySet().stream()
                .filter(name -> !name.contains("password") && !name.startsWith("was."))
                .filter(name -> !Strings.CS.startsWithAny(name, "cell.", "value.")
                        || !asked.text(name)
                                .equals(asked.request.getParameter("was." + StringUtils.substringAfter(name, '.'))))
                .forEach(name -> typed.put(
                        name,
                        asked.texts(name).size() == 1 ? asked.asTyped(name) : String.join("\n", asked.texts(name))));
        return new Flash(back(), null, new Typed(asked.text("_form"), typed), false);
    }

    public ResponseEntity<?> goTo(Flash flash) {
        flash.keep(asked);
        return PageRequest.goTo(flash.address());
    }
}
