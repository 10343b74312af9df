package pl.zdroj.app.portal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.web.csrf.CsrfToken;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Templates;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.reports.customer.PortalVisitor;

/** One request to the portal. */
record Visit(HttpServletRequest request, Portal portal) {
    private static final String VISITOR = "visitor";
    private static final String SAID = "said";
    private static final String UNSENT = "unsent";
    private static final int UNSENT_SECONDS = 60 * 60;
    private static final int IPV6_NETWORK_BYTES = 8;

    /** Empty if it is absent. */
    String text(String name) {
        return Cell.clean(requireNonNullElse(request.getParameter(name), ""));
    }

    /** The address that it comes from; of an IPv6 address only the network, since one subscriber has all of that. */
    String network() {
        return networkOf(request.getRemoteAddr());
    }

    static String networkOf(String address) {
        if (!address.contains(":")) {
            return address;
        }
        try {
            // In brackets it can only be an IPv6 address, so no name is looked up.
            byte[] bytes = InetAddress.getByName("[" + address + "]").getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, IPV6_NETWORK_BYTES));
        } catch (UnknownHostException notIpv6) {
            return address;
        }
    }

    private Optional<PortalVisitor> claimed() {
        return held(VISITOR, PortalVisitor.class);
    }

    boolean isAdmitted() {
        return claimed().isPresent() && portal.service.admits(visitor());
    }

    PortalVisitor visitor() {
        return claimed().orElseThrow();
    }

    /** In a new session, so that nobody can have known its id. */
    ResponseEntity<String> begin(PortalVisitor visitor) {
        Optional<UnsentForm> unsent =
                held(UNSENT, UnsentForm.class).filter(form -> form.mayBeShownTo(visitor.account()));
        end();
        request.getSession().setAttribute(VISITOR, visitor);
        unsent.ifPresent(form -> request.getSession().setAttribute(UNSENT, form));
        return PageRequest.goTo(unsent.map(UnsentForm::path).orElse("/"));
    }

    /** Keeps this request's form until its writer has come in again. */
    void keepForm() {
        HttpSession session = request.getSession();
        session.setMaxInactiveInterval(UNSENT_SECONDS);
        session.setAttribute(
                UNSENT,
                new UnsentForm(
                        request.getServletPath(), UnsentForm.FIELDS.stream().collect(toMap(name -> name, this::text))));
    }

    private <T> Optional<T> held(String name, Class<T> type) {
        return Optional.ofNullable(request.getSession(false)).map(session -> type.cast(session.getAttribute(name)));
    }

    /** A form that waits for its writer stays. */
    void endIfBegun() {
        claimed().ifPresent(visitor -> end());
    }

    void end() {
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    }

    /** So that reloading the page sends nothing again. */
    ResponseEntity<String> goTo(String path, CustomerRequests.Answer answer) {
        request.getSession().setAttribute(SAID, answer);
        return PageRequest.goTo(path);
    }

    ResponseEntity<String> show(String page, Object content) {
        UnsentForm unsent = held(UNSENT, UnsentForm.class)
                .filter(form -> claimed().isPresent() && form.path().equals(request.getServletPath()))
                .orElse(null);
        if (unsent != null) {
            request.getSession().removeAttribute(UNSENT);
            return show(page, content, declined("portal.send_again"), HttpStatus.OK, unsent::field);
        }
        CustomerRequests.Answer said = held(SAID, CustomerRequests.Answer.class).orElse(null);
        if (said != null) {
            request.getSession().removeAttribute(SAID);
        }
        return show(page, content, said, HttpStatus.OK);
    }

    ResponseEntity<String> show(
            String page, Object content, CustomerRequests.@Nullable Answer said, HttpStatusCode status) {
        return show(page, content, said, status, this::text);
    }

    private ResponseEntity<String> show(
            String page,
            Object content,
            CustomerRequests.@Nullable Answer said,
            HttpStatusCode status,
            UnaryOperator<String> typed) {
        Frame frame = new Frame(
                portal.service.seller(),
                claimed().isPresent(),
                request.getServletPath(),
                request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "",
                Optional.ofNullable(said),
                typed);
        String html = Templates.html("portal/" + page, Map.of("frame", frame, "page", content));
        return ResponseEntity.status(status)
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .body(html);
    }

    ResponseEntity<String> trouble(HttpStatusCode status, String why) {
        return show("word", Text.of(why), null, status);
    }

    static CustomerRequests.Answer declined(String why) {
        return new CustomerRequests.Answer(CustomerRequests.Verdict.DECLINED, Text.of(why));
    }
}
