package pl.zdroj.app.portal.web;

import java.io.IOException;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.PageRequest;

/** Getting in and out. No answer here depends on whether an account exists. */
@Controller
record EntryPages(Portal portal) {

    @GetMapping("/login")
    ResponseEntity<String> form(Visit visit) {
        return visit.show("login", portal.service.canMail());
    }

    @PostMapping("/login/code")
    ResponseEntity<String> byCode(Visit visit) {
        if (!portal.tries.take(visit.network())) {
            return visit.trouble(HttpStatus.TOO_MANY_REQUESTS, "portal.too_often");
        }
        return portal.service
                .byCode(visit.text("account"), visit.text("code"))
                .map(visit::begin)
                .orElseGet(() -> visit.show(
                        "login", portal.service.canMail(), Visit.declined("portal.wrong_code"), HttpStatus.OK));
    }

    @PostMapping("/login/link")
    ResponseEntity<String> askForLink(Visit visit) {
        if (!portal.linkRequests.take(visit.network())) {
            return visit.trouble(HttpStatus.TOO_MANY_REQUESTS, "portal.too_often");
        }
        portal.mailLink(visit.text("account"), visit.text("email"));
        return visit.show("word", Text.of("portal.link_sent"));
    }

    /** Only a button, since mail scanners open every link and would use it up. */
    @GetMapping("/link")
    ResponseEntity<String> link(Visit visit) {
        return portal.links
                .find(visit.text("token"))
                .map(pending -> visit.show("link", Objects.toString(pending.email(), "")))
                .orElseGet(() -> expired(visit));
    }

    @PostMapping("/link")
    ResponseEntity<String> follow(Visit visit) throws IOException {
        String token = visit.text("token");
        OneTimeLinks.Pending pending = portal.links.find(token).orElse(null);
        if (pending == null || !portal.service.admits(pending.visitor())) {
            return expired(visit);
        } else if (pending.email() == null) {
            return portal.links.use(token) ? visit.begin(pending.visitor()) : expired(visit);
        }
        // Confirming an address lets nobody in.
        Text said = portal.requests
                .chooseDelivery(pending.visitor(), pending.email(), token)
                .text();
        portal.links.use(token);
        return visit.show("word", said);
    }

    private static ResponseEntity<String> expired(Visit visit) {
        return visit.trouble(HttpStatus.GONE, "portal.link_expired");
    }

    @PostMapping("/logout")
    ResponseEntity<String> leave(Visit visit) {
        visit.end();
        return PageRequest.goTo("/login");
    }
}
