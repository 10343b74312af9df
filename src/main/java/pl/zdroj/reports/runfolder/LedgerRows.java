package pl.zdroj.reports.runfolder;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Content;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.rating.bill.Line;

/** The columns of the ledger's two tables. */
public final class LedgerRows {
    public static final List<String> DOCUMENT = List.of(
            "number",
            "type",
            "corrects",
            "issued",
            "due",
            "account",
            "name",
            "nip",
            "period_start",
            "period_end",
            "net",
            "vat",
            "gross",
            "delivery",
            "pdf");
    public static final List<String> LINE = List.of(
            "number", "account", "kind", "group", "from", "to", "quantity", "unit", "unit_price", "net", "vat_rate");

    /** A dry run uses no number and makes no PDF. */
    static final List<String> PREVIEW = List.of(
            "account",
            "name",
            "type",
            "corrects",
            "period_start",
            "period_end",
            "net",
            "vat",
            "gross",
            "previous_gross",
            "delivery");

    private LedgerRows() {}

    public static List<@Nullable Object> of(Document document) {
        Document.Details details = document.details();
        return Arrays.asList(
                document.number().text(),
                document.type(),
                document.correctedNumber(),
                document.issued(),
                document.due(),
                document.account(),
                details.buyer().address().name(),
                details.buyer().nip(),
                details.period().first(),
                details.period().last(),
                document.net(),
                document.vat(),
                document.gross(),
                document.delivery(),
                document.file());
    }

    public static List<@Nullable Object> of(Document document, Content.Row row) {
        Line line = row.line();
        return Arrays.asList(
                document.number().text(),
                row.account(),
                line.kind(),
                line.group(),
                line.days().first(),
                line.days().last(),
                line.quantity(),
                line.item() == null || line.unit() == Line.Unit.M3
                        ? line.unit()
                        : line.item().unit(),
                line.unitPrice(),
                line.net(),
                line.vat().cell());
    }

    static List<@Nullable Object> preview(Document document) {
        Document.Details details = document.details();
        return Arrays.asList(
                document.account(),
                details.buyer().address().name(),
                document.type(),
                document.correctedNumber(),
                details.period().first(),
                details.period().last(),
                document.net(),
                document.vat(),
                document.gross(),
                details.previousGross(),
                document.delivery());
    }
}
