package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.rating.bill.LetterOrder;
import pl.zdroj.rating.bill.Mandate;
import pl.zdroj.receivables.dunning.Debtors;
import pl.zdroj.receivables.dunning.Ladder;
import pl.zdroj.tariffs.files.TariffFolders;

/** The reasons to refuse a run of letters before it begins. */
final class LetterOrders {
    private LetterOrders() {}

    static void requireAllowed(Sql sql, RunSettings settings, Mandate mandate, LocalDate date) {
        LetterOrder order = mandate.letterOrder();
        Debtors debtors = new Debtors(sql, settings.issuer().dunning());
        if (mandate.action() == Mandate.Action.NOTIFY_CUT_OFF) {
            new Ladder(settings.issuer().dunning())
                    .cutOffDay(debtors.of(requireNonNull(mandate.account()), date), order.day());
        } else if (mandate.action() == Mandate.Action.CALL_OFF) {
            if (debtors.of(requireNonNull(mandate.account()), date)
                    .correspondence()
                    .noticesOut()
                    .isEmpty()) {
                throw Refusal.of("debt.no_notices", mandate.account());
            }
        } else if (order.day() != null && order.day().isAfter(date)) {
            throw Refusal.of("run.future", order.day(), date);
        } else if (mandate.action() == Mandate.Action.CLAIM_SUBSIDY) {
            Collection<String> areas =
                    TariffFolders.read(settings.tariffs()).tariffs().areas();
            if (areas.stream().noneMatch(area -> area.equalsIgnoreCase(order.area()))) {
                throw Refusal.of(
                        "place.file",
                        Words.label("area"),
                        Text.of("cell.not_one_of", requireNonNullElse(order.area(), ""), List.copyOf(areas)));
            } else if (debtors.of(requireNonNull(mandate.account()), date)
                            .account()
                            .buyer()
                            .nip()
                    == null) {
                throw Refusal.of("subsidy.not_a_gmina", mandate.account());
            }
        }
    }
}
