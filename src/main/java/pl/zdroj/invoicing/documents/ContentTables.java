package pl.zdroj.invoicing.documents;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.RawRows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.Exceedance;
import pl.zdroj.rating.bill.ItemDetails;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.bill.VatRate;
import pl.zdroj.register.history.BilledPeriods;

/** The tables of documents' lines, VAT and bills. Rows are only ever added. */
public record ContentTables(Sql sql) {
    private static final int PRICE_DECIMALS = 12;

    private static final Table PARTS =
            new Table("document_part", "document, part, account, period_start, extra, revision");
    private static final Table LINES = new Table(
            "document_line",
            "document, line, part, account, kind, code, first_day, last_day, quantity, unit, unit_price, net, vat_rate, tariff, tariff_month, details");
    private static final Table VAT = new Table("document_vat", "document, vat_rate, net, vat");

    private record Table(String name, String columns) {
        String insert() {
            return RawRows.insert(name, List.of(columns.split(", ")));
        }
    }

    /**
     * The parts of a line that are rare and never summed, and so share one JSON column.
     *
     * @param exactPrice if it has more decimals than its column
     */
    @StoredAs("subsidies exceedances item exactPrice")
    private record Details(
            List<Line.Subsidised> subsidies,
            List<Exceedance> exceedances,
            @Nullable ItemDetails item,
            @Nullable BigDecimal exactPrice) {
        static final Details NONE = new Details(List.of(), List.of(), null, null);
    }

    /** One document's rows in each of the tables. */
    public record Rows(
            List<List<@Nullable Object>> parts, List<List<@Nullable Object>> lines, List<List<@Nullable Object>> vat) {
        /** @param bills empty if the document's own row names its one bill */
        public static Rows of(long document, List<BilledPeriods.Key> bills, Content content) {
            Rows rows = new Rows(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            bills.forEach(bill -> rows.parts.add(Sql.values(
                    document, rows.parts.size() + 1, bill.account(), bill.start(), bill.extra(), bill.revision())));
            content.rows().forEach(row -> rows.lines.add(columns(document, rows.lines.size() + 1, row)));
            content.totals()
                    .rates()
                    .forEach(sum -> rows.vat.add(Sql.values(
                            document,
                            sum.vatRate().code(),
                            sum.net().zloty(),
                            sum.vat().zloty())));
            return rows;
        }

        /** The same for rows about to be stored and for rows read back, in whatever order. */
        String text() {
            return Stream.of(parts, lines, vat)
                    .flatMap(table -> table.stream().map(Rows::text).sorted())
                    .collect(joining("\n"));
        }

        private static String text(List<@Nullable Object> row) {
            StringJoiner text = new StringJoiner("\t");
            row.forEach(cell -> text.add(
                    cell instanceof BigDecimal number
                            ? number.stripTrailingZeros().toPlainString()
                            : Objects.toString(cell, "")));
            return text.toString();
        }
    }

    private static List<@Nullable Object> columns(long document, int position, Content.Row row) {
        Line line = row.line();
        boolean tooFine = line.unitPrice().scale() > PRICE_DECIMALS;
        Details details = new Details(
                line.origin().subsidies(), line.origin().exceedances(), line.item(), tooFine ? line.unitPrice() : null);
        return Sql.values(
                document,
                position,
                row.part(),
                row.account(),
                line.kind().code(),
                line.group(),
                line.days().first(),
                line.days().last(),
                line.quantity(),
                line.unit().code(),
                line.unitPrice().setScale(PRICE_DECIMALS, RoundingMode.HALF_UP),
                line.net().zloty(),
                line.vat().code(),
                line.origin().tariff(),
                line.origin().month(),
                details.equals(Details.NONE) ? null : Json.write(details));
    }

    public void add(List<Rows> documents) {
        sql.each(documents.stream().flatMap(rows -> rows.parts().stream()).toList(), PARTS.insert(), row -> row);
        sql.each(documents.stream().flatMap(rows -> rows.lines().stream()).toList(), LINES.insert(), row -> row);
        sql.each(documents.stream().flatMap(rows -> rows.vat().stream()).toList(), VAT.insert(), row -> row);
    }

    /** In the same order. */
    public List<Content> of(List<Document> documents) {
        Map<Long, List<Content.Row>> lines = read(LINES, "line", documents, ContentTables::row);
        Map<Long, List<Totals.AtRate>> sums = read(
                VAT,
                "vat_rate",
                documents,
                row -> Totals.AtRate.of(VatRate.ofCode(row.text("vat_rate")), row.money("net"), row.money("vat")));
        return documents.stream()
                .map(document -> new Content(
                        lines.getOrDefault(document.id(), List.of()),
                        new Totals(sums.getOrDefault(document.id(), List.of()).stream()
                                .sorted(Comparator.comparing(Totals.AtRate::vatRate))
                                .toList())))
                .toList();
    }

    /** The revisions of the bills that each document is for, in the same order. */
    public List<List<BilledPeriods.Key>> bills(List<Document> documents) {
        Map<Long, List<BilledPeriods.Key>> parts = read(
                PARTS,
                "part",
                documents.stream().filter(document -> !document.namesItsBill()).toList(),
                row -> new BilledPeriods.Key(
                        row.text("account"), row.date("period_start"), (int) row.number("revision"), (int)
                                row.number("extra")));
        return documents.stream()
                .map(document -> document.namesItsBill()
                        ? List.of(document.revision())
                        : parts.getOrDefault(document.id(), List.of()))
                .toList();
    }

    boolean hasPartFor(Document document, String account) {
        return sql.number(
                        "select count(*) from document_part where document = ? and account = ?", document.id(), account)
                > 0;
    }

    /** Just as they are stored, in the same order. */
    public List<Rows> stored(List<Document> documents) {
        Map<Long, List<List<@Nullable Object>>> parts = read(PARTS, "part", documents, RawRows::values);
        Map<Long, List<List<@Nullable Object>>> lines = read(LINES, "line", documents, RawRows::values);
        Map<Long, List<List<@Nullable Object>>> vat = read(VAT, "vat_rate", documents, RawRows::values);
        return documents.stream()
                .map(Document::id)
                .map(id -> new Rows(
                        parts.getOrDefault(id, List.of()),
                        lines.getOrDefault(id, List.of()),
                        vat.getOrDefault(id, List.of())))
                .toList();
    }

    /** One query for each run of consecutive documents. */
    private <T> Map<Long, List<T>> read(Table table, String order, List<Document> documents, Sql.Mapper<T> mapper) {
        Map<Long, List<T>> rows = new HashMap<>();
        long[] ids =
                documents.stream().mapToLong(Document::id).sorted().distinct().toArray();
        int first = 0;
        for (int last = 0; last < ids.length; last++) {
            if (last + 1 == ids.length || ids[last + 1] != ids[last] + 1) {
                sql.list(
                                "select " + table.columns() + " from " + table.name()
                                        + " where document between ? and ? order by document, " + order,
                                row -> Map.entry(row.number("document"), mapper.map(row)),
                                ids[first],
                                ids[last])
                        .forEach(row -> rows.computeIfAbsent(row.getKey(), id -> new ArrayList<>())
                                .add(row.getValue()));
                first = last + 1;
            }
        }
        return rows;
    }

    private static Content.Row row(Columns row) throws SQLException {
        String json = row.textOrNull("details");
        Details details = json == null ? Details.NONE : Json.read(json, Details.class);
        Line.Unit unit = row.keyword("unit", Line.Unit.class);
        BigDecimal quantity = row.decimal("quantity");
        VatRate rate = VatRate.ofCode(row.text("vat_rate"));
        return new Content.Row(
                (int) row.number("part"),
                row.text("account"),
                new Line(
                        row.keyword("kind", LineKind.class),
                        row.text("code"),
                        new DayRange(row.date("first_day"), row.date("last_day")),
                        unit == Line.Unit.M3 ? new Volume(quantity).m3() : quantity,
                        unit,
                        requireNonNullElse(details.exactPrice(), row.decimal("unit_price")),
                        rate,
                        row.money("net"),
                        new Line.Origin(
                                row.text("tariff"),
                                (int) row.number("tariff_month"),
                                details.subsidies(),
                                details.exceedances()),
                        details.item()));
    }
}
