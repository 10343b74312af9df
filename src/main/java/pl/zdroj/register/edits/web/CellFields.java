package pl.zdroj.register.edits.web;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.ledger.model.InterestRate;
import pl.zdroj.ledger.model.RateRow;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.FileColumns;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Indicator;
import pl.zdroj.tariffs.model.Price;

/** Makes a form's fields out of a kind's columns, and reads them back. */
public record CellFields(RowEdits.References references, Language language) {
    private static final List<String> CUSTOMER = List.of(
            "account", "name", "street", "house", "flat", "postcode", "city", "nip", "phone", "email", "delivery");
    private static final List<String> SUPPLY =
            List.of("start", "end", "area", "class", "services", "reading", "cycle", "route", "supply_address");
    private static final List<String> YES_NO = List.of("yes", "no");

    /** A buyer with no supply has none of these, and a village no street. */
    private static final Set<String> DISPENSABLE =
            Set.of("street", "area", "class", "cycle", "start", "role", "installed");

    /** @param fixed the columns that the form does not ask for */
    public List<Field.Section> sections(InputKind kind, Map<String, String> cells, Collection<String> fixed) {
        List<String> columns = new ArrayList<>(kind.templateColumns());
        columns.removeIf(column -> fixed.contains(column) || (column.equals("status") && kind != InputKind.READINGS));
        if (kind != InputKind.ACCOUNTS) {
            return List.of(section(Text.of("row_of." + kind.code()), true, kind, columns, cells));
        }
        List<String> rare = ListUtils.removeAll(columns, ListUtils.union(CUSTOMER, SUPPLY));
        return List.of(
                section(Text.of("section.customer"), true, kind, ListUtils.retainAll(CUSTOMER, columns), cells),
                section(
                        Text.of("section.supply"),
                        true,
                        kind,
                        ListUtils.union(ListUtils.retainAll(SUPPLY, columns), List.copyOf(references.facts())),
                        cells),
                section(Text.of("section.rare"), false, kind, rare, cells));
    }

    Field.Section section(Text title, boolean open, InputKind kind, List<String> columns, Map<String, String> cells) {
        return new Field.Section(
                title,
                open,
                columns.stream()
                        .map(column -> field(kind, column, cells.getOrDefault(column, "")))
                        .toList());
    }

    public Field field(InputKind kind, String name, String text) {
        Column column = kind.columns().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElse(Column.text(name).optional());
        Object value = column.typed(text);
        String shown = value instanceof BigDecimal number ? Field.typable(number, language) : value.toString();
        // A date that cannot be read has to be seen as it was typed.
        String type = column.holdsDates() && (text.isEmpty() || value instanceof LocalDate)
                ? "date"
                : column.holdsNumbers() ? "number" : "text";
        List<Field.Option> options = new ArrayList<>(options(kind, name));
        if (!options.isEmpty()
                && !shown.isEmpty()
                && options.stream().noneMatch(option -> option.value().equals(shown))) {
            options.add(new Field.Option(shown, shown));
        }
        return new Field(
                name,
                CellWords.label(kind, name),
                Words.message("hint." + CellWords.labelKey(kind, name)),
                type,
                shown,
                !column.isOptional() && !DISPENSABLE.contains(name),
                options.isEmpty() ? options : Field.Option.orNone("", options));
    }

    private List<Field.Option> options(InputKind kind, String column) {
        return switch (column) {
            case "area" -> Field.Option.plain(references.tariffs().areas());
            case "water_group", "sewage_group" ->
                Field.Option.plain(groups().filter(
                                group -> column.startsWith(group.service().code()))
                        .map(Group::code)
                        .distinct()
                        .toList());
            case "indicator" ->
                Field.Option.plain(references.tariffs().all().stream()
                        .flatMap(tariff -> tariff.indicators().stream())
                        .map(Indicator::code)
                        .distinct()
                        .toList());
            case "norm" ->
                kind == InputKind.NORMS
                        ? List.of()
                        : named(
                                column,
                                ListUtils.union(List.of(Unmetered.CONTRACT, Unmetered.ONCE), references.norms()));
            case "item" ->
                kind == InputKind.ITEMS
                        ? List.of()
                        : references.items().entrySet().stream()
                                .map(item -> item(
                                        item.getKey(),
                                        item.getValue().get(item.getValue().size() - 1)))
                                .toList();
            case "class" ->
                named(
                        column,
                        Stream.concat(
                                        FileColumns.CHOICES.getOrDefault(column, List.of()).stream(),
                                        groups().flatMap(group ->
                                                group.criteria().getOrDefault(column, List.of()).stream()))
                                .distinct()
                                .toList());
            default -> named(column, keywords(kind, column));
        };
    }

    private static Field.Option item(String code, ItemPrice latest) {
        return new Field.Option(
                code, Text.of("console.item", latest.name(), Price.asShown(latest.price()), latest.unit()));
    }

    private static List<String> keywords(InputKind kind, String column) {
        return switch (column) {
            case "cycle", "read_every" ->
                Facts.CYCLES.stream().map(String::valueOf).toList();
            case "business", "internal", "additional", "by_customer", "split_payment" -> YES_NO;
            case "billing" -> Keyword.codes(BillingMode.class);
            case "interest" -> Keyword.codes(InterestRate.InterestType.class);
            case "kind" ->
                kind == InputKind.INTEREST
                        ? Keyword.codes(RateRow.RateType.class)
                        : kind == InputKind.BALANCES ? Keyword.codes(BalanceKind.class) : List.of();
            case "fallback_delivery" -> keywords(kind, "delivery");
            case "average" -> List.of("monthly");
            case "per" -> List.of("month", "year");
            case "status" -> Keyword.codes(Reading.Status.class);
            default -> FileColumns.CHOICES.getOrDefault(column, List.of());
        };
    }

    private static List<Field.Option> named(String column, List<String> codes) {
        return codes.stream()
                .map(code -> new Field.Option(code, Words.choice(column, code)))
                .toList();
    }

    private Stream<Group> groups() {
        return references.tariffs().all().stream().flatMap(tariff -> tariff.groups().stream());
    }

    static Map<String, String> cells(PageRequest asked) {
        return asked.under("cell.");
    }

    /** Without the empty ones, for which there may be a usual value. */
    public static Map<String, String> filled(PageRequest asked) {
        Map<String, String> cells = cells(asked);
        cells.values().removeIf(String::isEmpty);
        return cells;
    }

    static RowEdits.Changes changes(PageRequest asked) {
        Map<String, String> seen = asked.under("was.");
        Map<String, String> changed = cells(asked);
        changed.entrySet().removeIf(cell -> cell.getValue().equals(seen.get(cell.getKey())));
        seen.keySet().retainAll(changed.keySet());
        return new RowEdits.Changes(changed, seen);
    }
}
