package pl.zdroj.runs.jobs;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.pdf.Legibility;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.InputFiles;
import pl.zdroj.register.store.ChosenAccounts;
import pl.zdroj.register.store.OldInvoices;

/** Refuses a request whose invoice or accounts do not allow it. */
public record RequestChecks(
        Runs runs,
        Documents documents,
        OldInvoices oldInvoices,
        Cancellations cancellations,
        ChosenAccounts chosenAccounts,
        InputFiles inputFiles,
        LetterChecks letterChecks) {
    /** The request, with the account of the invoice that it names. */
    RunRequest completed(RunRequest request, RunSettings settings, LocalDate date) {
        Legibility.unprintable(request.reason()).ifPresent(fault -> {
            throw Refusal.of("place.file", "--reason", fault);
        });
        if (request instanceof Amendment amendment && amendment.invoice() != null) {
            String number = amendment.invoice();
            return documents
                    .byNumber(number)
                    .map(invoice -> ofOwnInvoice(amendment, number, invoice))
                    .orElseGet(() -> ofOldInvoice(amendment, number));
        }
        // An account that is to be billed may be only in the files so far.
        List<Text> unknown = chosenAccounts.unknown(request);
        if (!unknown.isEmpty() && !(request.bills() && inputFiles.hasNews(settings.inputSource()))) {
            throw new Refusal(unknown);
        }
        letterChecks.requireAllowed(request, settings, date);
        return request;
    }

    private Amendment ofOwnInvoice(Amendment request, String number, Document invoice) {
        BilledPeriod.Invoice corrects = invoice.details().corrects();
        if (request instanceof Amendment.OldQuantities) {
            throw Refusal.of("old.not_old", number);
        } else if (corrects != null) {
            throw Refusal.of("correct.not_an_invoice", number, corrects.number());
        }
        requireUndecided(request, invoice);
        return request instanceof Amendment.Cancelling
                ? new Amendment.Cancelling(
                        request.action(), invoice.account(), number, request.reason(), request.cause())
                : new Amendment.BuyerCorrection(invoice.account(), number, request.reason(), request.cause());
    }

    /** An unfinished run may be this very one, which has posted and is yet to be finished. */
    private void requireUndecided(Amendment request, Document invoice) {
        String number = invoice.number().text();

        boolean givesUp = request.action() == RunAction.GIVE_UP;
        if ((!givesUp && request.action() != RunAction.REBILL)
                || runs.unfinished().isPresent()) {
            return;
        }
        if (cancellations.isReplaced(invoice)) {
            throw Refusal.of("cancelled.replaced", number);
        }
        if (givesUp
                && cancellations
                        .of(number)
                        .filter(unbilled -> !unbilled.isOpen())
                        .isPresent()) {
            throw Refusal.of("cancelled.given_up_before", number);
        }
    }

    /** With each quantity under its line's position. */
    private Amendment ofOldInvoice(Amendment request, String number) {
        OldInvoice invoice = oldInvoices.byNumber(number).orElseThrow(() -> Refusal.of("cli.unknown_number", number));
        Map<String, BigDecimal> quantities = new TreeMap<>();
        if (request.action() == RunAction.CANCEL) {
            invoice.lines().forEach(line -> quantities.put(Integer.toString(line.position()), BigDecimal.ZERO));
        } else if (request instanceof Amendment.OldQuantities amendment) {
            amendment.quantities().forEach((name, quantity) -> {
                List<OldLine> lines = invoice.named(Vocabulary.choice(name, Keyword.codes(LineKind.class)));
                if (lines.size() != 1
                        || quantities.put(Integer.toString(lines.get(0).position()), quantity) != null) {
                    throw withLines(Text.of("old.which_line", name, invoice.number()), invoice);
                }
            });
        } else {
            throw withLines(Text.of("old.only_quantities", invoice.number()), invoice);
        }
        return new Amendment.OldQuantities(
                invoice.account(), invoice.number(), quantities, request.reason(), request.cause());
    }

    private static Refusal withLines(Text why, OldInvoice invoice) {
        return new Refusal(ListUtils.union(List.of(why), invoice.inWords()));
    }
}
