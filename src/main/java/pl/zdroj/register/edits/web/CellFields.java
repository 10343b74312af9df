package pl.zdroj.register.edits.web;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputColumn;
import pl.zdroj.register.formats.InputColumn.Section;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.formats.RowFormat;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Indicator;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;

/** Makes a form's fields out of a kind's columns, and reads them back. */
public record CellFields(RowEdits.References references, Language language) {
    /** @param fixed the columns that the form does not ask for */
    public List<Field.Section> sections(InputKind kind, Map<String, String> cells, Collection<String> fixed) {
        RowFormat<?> format = kind.format();
        Map<Section, List<String>> request = new EnumMap<>(Section.class);
        kind.templateColumns().stream()
                .filter(column -> format.column(column).isStored() && !fixed.contains(column))
                .forEach(column -> request.computeIfAbsent(format.column(column).section(), any -> new ArrayList<>())
                        .add(column));
        List<String> rest = request.getOrDefault(Section.RARE, List.of());
        if (!request.containsKey(Section.SUPPLY)) {
            return List.of(section(Text.of("row_of." + kind.code()), true, kind, rest, cells));
        }
        return List.of(
                section(
                        Text.of("section.customer"),
                        true,
                        kind,
                        request.getOrDefault(Section.CUSTOMER, List.of()),
                        cells),
                section(
                        Text.of("section.supply"),
                        true,
                        kind,
                        ListUtils.union(request.get(Section.SUPPLY), List.copyOf(references.facts())),
                        cells),
                section(Text.of("section.rare"), false, kind, rest, cells));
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
        InputColumn<?> defined = kind.format().column(name);
        Column column = defined.inTable();
        Object value = column.typed(text);
        String shown = value instanceof BigDecimal number ? Field.typable(number, language) : value.toString();
        // A date that cannot be read has to be seen as it was typed.
        String type = column.holdsDates() && (text.isEmpty() || value instanceof LocalDate)
                ? "date"
                : column.holdsNumbers() ? "number" : "text";
        List<Field.Option> options = new ArrayList<>(options(defined));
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
                defined.isAlwaysRequired(),
                options.isEmpty() ? options : Field.Option.orNone("", options));
    }

    private List<Field.Option> options(InputColumn<?> column) {
        return column.reference()
                .map(named -> options(column, named))
                .orElseGet(() -> named(column.name(), column.choices()));
    }

    private List<Field.Option> options(InputColumn<?> defined, InputColumn.Reference named) {
        String column = defined.name();
        return switch (named) {
            case AREA -> Field.Option.plain(references.tariffs().areas());
            case WATER_GROUP -> groupsFor(Service.WATER);
            case SEWAGE_GROUP -> groupsFor(Service.SEWAGE);
            case INDICATOR ->
                Field.Option.plain(references.tariffs().all().stream()
                        .flatMap(tariff -> tariff.indicators().stream())
                        .map(Indicator::code)
                        .distinct()
                        .toList());
            case NORM ->
                named(column, ListUtils.union(List.of(Unmetered.CONTRACT, Unmetered.ONCE), references.norms()));
            case ITEM ->
                references.items().entrySet().stream()
                        .map(item -> item(
                                item.getKey(),
                                item.getValue().get(item.getValue().size() - 1)))
                        .toList();
            case CLASS ->
                named(
                        column,
                        Stream.concat(
                                        defined.choices().stream(),
                                        groups().flatMap(group ->
                                                group.criteria().getOrDefault(column, List.of()).stream()))
                                .distinct()
                                .toList());
        };
    }

    private List<Field.Option> groupsFor(Service service) {
        return Field.Option.plain(groups().filter(group -> group.service() == service)
                .map(Group::code)
                .distinct()
                .toList());
    }

    private static Field.Option item(String code, ItemPrice latest) {
        return new Field.Option(
                code, Text.of("console.item", latest.name(), Price.asShown(latest.price()), latest.unit()));
    }

    private static List<Field.Option> named(String column, List<String> codes) {
        return codes.stream()
                .map(code -> new Field.Option(code, Words.choice(column, code)))
                .toList();
    }

    private Stream<Group> groups() {
        return references.tariffs().all().stream().flatMap(tariff -> tariff.groups().stream());
    }

    static Map<String, String> cells(PageRequest request) {
        return request.under("cell.");
    }

    /** Without the empty ones, for which there may be a usual value. */
    public static Map<String, String> filled(PageRequest request) {
        Map<String, String> cells = cells(request);
        cells.values().removeIf(String::isEmpty);
        return cells;
    }

    static RowEdits.Changes changes(PageRequest request) {
        Map<String, String> seen = request.under("was.");
        Map<String, String> changed = cells(request);
        changed.entrySet().removeIf(cell -> cell.getValue().equals(seen.get(cell.getKey())));
        seen.keySet().retainAll(changed.keySet());
        return new RowEdits.Changes(changed, seen);
    }
}
