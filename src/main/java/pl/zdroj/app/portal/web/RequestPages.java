package pl.zdroj.app.portal.web;

import java.io.IOException;
import java.math.BigDecimal;
import org.apache.commons.io.function.IOSupplier;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.reports.customer.PortalVisitor;

/** A customer's reading, their choice of e-invoices, and their complaint. */
@Controller
record RequestPages(Portal portal) {

    @GetMapping("/{page:reading|delivery|write}")
    ResponseEntity<String> form(@PathVariable String page, Visit visit) {
        return visit.show(page, portal.service.home(visit.visitor()));
    }

    @PostMapping("/reading")
    ResponseEntity<String> reading(Visit visit) throws IOException {
        String typed = visit.text("value").replace(" ", "").replace(',', '.');
        return answer(
                visit,
                "reading",
                () -> typed.matches("[0-9]{1,9}(?:\\.[0-9]{1,3})?")
                        ? portal.requests.giveReading(
                                visit.visitor(),
                                visit.text("meter"),
                                new Volume(new BigDecimal(typed)),
                                !visit.text("insist").isEmpty(),
                                visit.text("token"))
                        : Visit.declined("portal.bad_number"));
    }

    @PostMapping("/delivery")
    ResponseEntity<String> delivery(Visit visit) throws IOException {
        PortalVisitor visitor = visit.visitor();
        return answer(visit, "delivery", () -> {
            if (visit.text("do").equals("withdraw")) {
                return portal.requests.chooseDelivery(visitor, null, visit.text("token"));
            } else if (!portal.service.canMail()) {
                return Visit.declined("portal.no_mail");
            }
            return portal.mails.take(visitor.account())
                    ? portal.requests.askToConfirm(visitor, visit.text("email"), email -> portal.link(visitor, email))
                    : Visit.declined("portal.too_often");
        });
    }

    @PostMapping("/write")
    ResponseEntity<String> write(Visit visit) throws IOException {
        return answer(visit, "write", () -> {
            RefundWish wish = null;
            if (visit.text("kind").equals("refund_at_desk")) {
                wish = new RefundWish(true, null);
            } else if (visit.text("kind").equals("refund")) {
                wish = new RefundWish(
                        false, BankAccount.parse(visit.text("bank_account")).orElse(null));
                if (wish.to() == null && !visit.text("bank_account").isEmpty()) {
                    return Visit.declined("portal.bad_bank_account");
                }
            }
            return portal.requests.write(visit.visitor(), wish, visit.text("text"), visit.text("token"));
        });
    }

    /** Unless it is done, the form comes back with all that was typed. */
    private ResponseEntity<String> answer(Visit visit, String page, IOSupplier<CustomerRequests.Answer> request)
            throws IOException {
        CustomerRequests.Answer answer;
        try {
            answer = request.get();
        } catch (Refusal refusal) {
            LoggerFactory.getLogger(RequestPages.class)
                    .warn(
                            "A customer's request was refused: {}",
                            Causes.of(refusal).english());
            answer = Visit.declined("portal.later");
        }
        return answer.verdict() == CustomerRequests.Verdict.DONE
                ? visit.goTo("/" + page, answer)
                : visit.show(page, portal.service.home(visit.visitor()), answer, HttpStatus.OK);
    }
}
