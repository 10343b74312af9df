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
        PageRequest request, String usualPage, @Nullable String nextPage) {
    private static final Set<String> NOT_REPLAYED = Set.of("_csrf", "review", "reason", "shown");

    /** Whether the log must say why. */
    public enum Reason {
        REQUIRED,
        OPTIONAL
    }

    public Submission(PageRequest request, String usualPage) {
        this(request, usualPage, null);
    }

    /** One that returns to its part of the console, such as {@code /cash}, if the form does not say. */
    public Submission(PageRequest request) {
        this(
                request,
                "/" + StringUtils.substringBefore(request.http.getRequestURI().substring(1), "/"));
    }

    /** The same form, returning to the account's card unless it says otherwise. */
    public Submission onCardOf(String account) {
        return new Submission(request, Link.account(account).href(), nextPage);
    }

    public Submission leadingTo(String page) {
        return new Submission(request, usualPage, page);
    }

    /** Previews it or carries it out, as the form asks, and then leads to the page that the form is on, or the one that it names. */
    public ResponseEntity<?> carryOut(Reason reason, Proposal proposal) throws IOException {
        return carryOut(reason, proposal, request.has("review"));
    }

    /** For a form that asks for no preview, but has turned out to remove something. */
    public ResponseEntity<?> carryOutOnceShown(Reason reason, Proposal proposal) throws IOException {
        return carryOut(reason, proposal, !request.has("shown"));
    }

    private ResponseEntity<?> carryOut(Reason reason, Proposal proposal, boolean previews) throws IOException {
        if (request.has("_cancel")) {
            return goTo(returning());
        }
        try {

            if (previews) {
                ChangeResult outlook = proposal.preview(request.authorWithAnyReason());
                return outlook.repeat() ? tell(outlook) : request.show(confirmation(outlook, reason));
            }
            ChangeAuthor by = reason == Reason.REQUIRED ? request.author() : request.authorWithAnyReason();
            return tell(request.has("shown") ? proposal.carryOut(by, request.text("shown")) : proposal.carryOut(by));
        } catch (Refusal refusal) {
            return refuse(refusal);
        }
    }

    private ConfirmScreen confirmation(ChangeResult outlook, Reason reason) {
        Map<String, String> replayed = request.under("");
        replayed.keySet().removeAll(NOT_REPLAYED);
        replayed.replaceAll((name, text) -> request.asTyped(name));
        replayed.put("shown", Proposal.sealOf(outlook));
        Text button = Words.message("confirm." + request.text("do"))
                .or(() -> Words.message("button." + request.text("do")))
                .orElseGet(() -> Text.of("button.save"));
        return new ConfirmScreen(
                outlook,
                request.http.getRequestURI(),
                replayed,
                reason == Reason.REQUIRED,
                request.text("reason"),
                button);
    }

    public ResponseEntity<?> tell(ChangeResult done) {
        return tell(Notice.of(done));
    }

    ResponseEntity<?> tell(Notice notice) {
        return goTo(
                new Flash(nextPage == null ? request.local("_next", back()) : nextPage, notice, Typed.NOTHING, false));
    }

    public ResponseEntity<?> refuse(Refusal refusal) {
        return goTo(returning().with(Notice.of(refusal)));
    }

    private String back() {
        return request.local("_back", usualPage);
    }

    /** The way back to the form. A cell that was left as it was shown is shown afresh, since somebody else may have changed it. */
    public Flash returning() {
        Map<String, String> typed = new HashMap<>();
        request.under("").keySet().stream()
                .filter(name -> !name.contains("password") && !name.startsWith("was."))
                .filter(name -> !Strings.CS.startsWithAny(name, "cell.", "value.")
                        || !request.text(name)
                                .equals(request.http.getParameter("was." + StringUtils.substringAfter(name, '.'))))
                .forEach(name -> typed.put(
                        name,
                        request.texts(name).size() == 1
                                ? request.asTyped(name)
                                : String.join("\n", request.texts(name))));
        return new Flash(back(), null, new Typed(request.text("_form"), typed), false);
    }

    public ResponseEntity<?> goTo(Flash flash) {
        flash.keep(request);
        return PageRequest.goTo(flash.address());
    }
}
