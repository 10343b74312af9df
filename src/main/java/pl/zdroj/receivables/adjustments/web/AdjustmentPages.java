package pl.zdroj.receivables.adjustments.web;

import static java.util.Objects.requireNonNullElseGet;
import static pl.zdroj.platform.web.Submission.Reason.REQUIRED;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.View;
import pl.zdroj.receivables.adjustments.Adjustments;
import pl.zdroj.receivables.adjustments.MonthClosing;
import pl.zdroj.receivables.adjustments.Reversals;

/** Finance's own entries on a customer's card, and closing a month. */
@Controller
public record AdjustmentPages(
        WorkingDate workingDate, Adjustments adjustments, Reversals reversals, MonthClosing closing) {
    record WritingOff(
            String id,
            @Nullable String document,
            @Nullable Money amount,
            @Nullable LocalDate date) {}

    record Reversing(String id, long entry, @Nullable LocalDate date) {}

    record Closing(YearMonth month) {}

    /** The forms under the entries of an account that owes something. */
    public List<Panel> panels(View view, String account, Money balance, List<Field.Option> openDocuments) {
        List<Field> fields = List.of(
                Field.choosing("document", Field.Option.orNone(Text.of("console.oldest_first"), openDocuments)),
                Field.asking("amount", "number", "").labelled("amount_or_all").optional(),
                Field.asking("date", "date", workingDate.get().toString()),
                Field.asking("reason", "text", ""));
        Panel writeOff = Panel.of("write_off", view.form("/accounts/entry", "id", account), fields, "write_off");
        return balance.signum() > 0 ? List.of(writeOff.opened()) : List.of();
    }

    public static TableCell reverseButton(String account, long entry) {
        return new Cells.Act("/accounts/entry", "reverse", Map.of("id", account, "entry", Long.toString(entry)));
    }

    @PostMapping(path = "/accounts/entry", params = "do=write_off")
    ResponseEntity<?> writeOff(Submission form, WritingOff typed) throws IOException {
        return form.onCardOf(typed.id())
                .carryOut(
                        REQUIRED,
                        adjustments.writeOff(typed.id(), typed.document(), typed.amount(), day(typed.date())));
    }

    @PostMapping(path = "/accounts/entry", params = "do=reverse")
    ResponseEntity<?> reverse(Submission form, Reversing typed) throws IOException {
        return form.onCardOf(typed.id()).carryOut(REQUIRED, reversals.reverse(typed.entry(), day(typed.date())));
    }

    @PostMapping("/finance/close")
    ResponseEntity<?> close(Submission form, Closing typed) throws IOException {
        return form.carryOut(REQUIRED, closing.close(typed.month(), workingDate.get()));
    }

    private LocalDate day(@Nullable LocalDate typed) {
        return requireNonNullElseGet(typed, workingDate::get);
    }
}
