package pl.zdroj.register.bank;

import static pl.zdroj.register.bank.BankColumn.CREDITED_ACCOUNT;
import static pl.zdroj.register.bank.BankColumn.DATE;
import static pl.zdroj.register.bank.BankColumn.DESCRIPTION;
import static pl.zdroj.register.bank.BankColumn.RECIPIENT;
import static pl.zdroj.register.bank.BankColumn.REFERENCE;
import static pl.zdroj.register.bank.BankColumn.SENDER;
import static pl.zdroj.register.bank.BankColumn.SENDER_ACCOUNT;
import static pl.zdroj.register.bank.BankColumn.TITLE;
import static pl.zdroj.register.bank.BankColumn.TYPE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.values.Seam;

/** Who paid and what for, in a row of a bank's table. */
final class TableDetails {
    /** All that releases up to 0.2.0 knew. A table that they could read takes its ids from these columns, so none may be added. */
    private static final Map<BankColumn, String> FIRST_HEADINGS = Map.of(
            DATE, "date|data|dzien|data(?:odczytu|poboru|wplaty|operacji)",
            TITLE, "title|opis|tytul(?:em|operacji|przelewu)?",
            SENDER, "sender|nadawca(?:odbiorca)?|danekontrahenta|zleceniodawca|wplacajacy",
            CREDITED_ACCOUNT, "creditedaccount|rachunek(?:wirtualny|indywidualny|odbiorcy)",
            REFERENCE, "reference|referencje|numerreferencyjny|nrtransakcji|identyfikatortransakcji");

    private final TableLayout layout;
    private final Map<BankColumn, List<Integer>> identifying = new EnumMap<>(BankColumn.class);

    TableDetails(TableLayout layout) {
        this.layout = layout;
        FIRST_HEADINGS.keySet().forEach(column -> identifying.put(column, firstKnown(column)));
        boolean readBefore = Stream.of(DATE, TITLE)
                .allMatch(column -> !firstKnown(column).isEmpty()
                        || layout.mapping().defaults().containsKey(column.code()));
        if (!readBefore) {
            // As the obvious mapping would have it, so that adding or dropping that one changes no id.
            Stream.of(TITLE, SENDER, REFERENCE).forEach(column -> identifying.put(column, layout.positions(column)));
        }
    }

    private List<Integer> firstKnown(BankColumn column) {
        List<String> headings = layout.headings();
        List<Integer> mapped = IntStream.range(0, headings.size())
                .filter(at ->
                        Headings.mapped(layout.mapping(), headings.get(at)).orElse(null) == column)
                .boxed()
                .toList();
        return !mapped.isEmpty()
                ? mapped
                : IntStream.range(0, headings.size())
                        .filter(at -> Headings.mapped(layout.mapping(), headings.get(at))
                                        .isEmpty()
                                && BankColumn.tight(BankColumn.withoutRemark(headings.get(at)))
                                        .matches(FIRST_HEADINGS.getOrDefault(column, "")))
                        .limit(1)
                        .boxed()
                        .toList();
    }

    String reference(List<String> row) {
        return identifying(row, REFERENCE);
    }

    Statement.Details of(List<String> row, boolean debit) {
        List<String> parts = layout.parts(row, TITLE);
        List<String> cells = new ArrayList<>(parts);
        layout.parts(row, DESCRIPTION).stream()
                .filter(words -> parts.isEmpty() || (words.matches(".*[0-9].*") && !parts.contains(words)))
                .forEach(cells::add);
        LabelledText labelled = new LabelledText(cells);
        String title = StringUtils.defaultIfEmpty(
                layout.mapping().value(TITLE.code(), joined(labelled.parts(TITLE))), layout.text(row, TYPE));
        String sender = text(row, SENDER, labelled);
        String from = text(row, SENDER_ACCOUNT, labelled);
        String other = debit ? StringUtils.defaultIfEmpty(text(row, RECIPIENT, labelled), sender) : sender;
        String to = text(row, CREDITED_ACCOUNT, labelled);
        String firstTitle = identifying(row, TITLE);
        return new Statement.Details(
                other.replace('|', ' ').replaceFirst("^(?:PL)?[0-9]{26} ", ""),
                title,
                List.of(to, title),
                // BNP Paribas writes the account before the name.
                StringUtils.defaultIfEmpty(debit && !to.isEmpty() ? to : from, other),
                new Statement.Wording(
                        identifying(row, SENDER),
                        firstTitle.replace(Seam.MARK, ""),
                        List.of(identifying(row, CREDITED_ACCOUNT), firstTitle)));
    }

    /** Some banks keep the bars between a title's lines. */
    private static String joined(List<String> parts) {
        return WrappedText.joined(
                parts.stream()
                        .map(part ->
                                WrappedText.joined(List.of(part.split("\\|")), length -> length == ElixirOrders.LINE))
                        .toList(),
                length -> false);
    }

    private String text(List<String> row, BankColumn column, LabelledText labelled) {
        return StringUtils.defaultIfEmpty(layout.text(row, column), String.join(" ", labelled.parts(column)));
    }

    private String identifying(List<String> row, BankColumn column) {
        return layout.text(row, column, identifying.getOrDefault(column, List.of()));
    }
}
