package pl.zdroj.delivery.ksef;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import pl.zdroj.delivery.channels.SendSettings;
import pl.zdroj.delivery.ksef.client.CollectiveIdentifiers;
import pl.zdroj.delivery.ksef.client.KsefFailure;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.matching.CollectiveInvoices;
import pl.zdroj.receivables.payments.PaymentBooker;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.tariffs.model.Delivery;

/** Books the waiting payments that are titled with KSeF's collective identifiers. A send does this, so that no import waits for KSeF. */
public record CollectivePayments(
        Sql sql,
        Books books,
        CollectiveInvoices collectiveInvoices,
        Runs runs,
        Function<Run, PaymentBooker> paymentBooker,
        Supplier<SendSettings> sendSettings) {

    /** None unless KSeF is set up. */
    public List<String> awaited() {
        return sendSettings.get().isConfigured(Delivery.KSEF) ? collectiveInvoices.awaited() : List.of();
    }

    /** Whatever goes wrong is noted, and the next send asks again. */
    public void resolve(Consumer<Text> notes) throws IOException {
        List<String> awaited = awaited();
        List<CollectiveInvoices.Covered> invoices = awaited.isEmpty() ? List.of() : ask(awaited, notes);
        if (invoices.isEmpty()) {
            return;
        }
        try {
            ChangeResult done = books.save(() -> {
                sql.inTransaction(() -> collectiveInvoices.add(invoices));
                if (runs.unfinished().isEmpty()) {
                    paymentBooker.apply(runs.last().orElseThrow()).prepare();
                }
                return ChangeResult.of(List.of());
            });
            done.warnings().forEach(notes);
            notes.accept(Text.of(
                    "identifier.explained",
                    invoices.stream()
                            .map(CollectiveInvoices.Covered::identifier)
                            .distinct()
                            .count()));
        } catch (Refusal busy) {
            notes.accept(Text.of("identifier.later", Text.join(" ", busy.reasons())));
        }
    }

    private List<CollectiveInvoices.Covered> ask(List<String> identifiers, Consumer<Text> notes) {
        SendSettings settings = sendSettings.get();
        CollectiveIdentifiers ksef =
                new CollectiveIdentifiers(settings.ksef(), settings.nip(), settings.environment(), settings.clock());
        List<CollectiveInvoices.Covered> covered = new ArrayList<>();
        for (String identifier : identifiers) {
            try {
                List<CollectiveIdentifiers.Invoice> invoices = ksef.invoicesOf(identifier);
                invoices.forEach(invoice -> covered.add(
                        new CollectiveInvoices.Covered(identifier, invoice.ksefNumber(), invoice.amount())));
                if (invoices.isEmpty()) {
                    notes.accept(Text.of("identifier.unknown", identifier));
                }
            } catch (KsefFailure failure) {
                notes.accept(Text.of("identifier.failed", identifier, failure.reason()));
                if (!failure.isAboutTheRequest()) {
                    break;
                }
            }
        }
        return covered;
    }
}
