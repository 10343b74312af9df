package pl.zdroj.register.bank;

import static pl.zdroj.register.bank.BankColumn.AMOUNT;
import static pl.zdroj.register.bank.BankColumn.BALANCE;
import static pl.zdroj.register.bank.BankColumn.BOOKING_DATE;
import static pl.zdroj.register.bank.BankColumn.CREDIT;
import static pl.zdroj.register.bank.BankColumn.CREDITED_ACCOUNT;
import static pl.zdroj.register.bank.BankColumn.CURRENCY;
import static pl.zdroj.register.bank.BankColumn.DATE;
import static pl.zdroj.register.bank.BankColumn.DEBIT;
import static pl.zdroj.register.bank.BankColumn.DESCRIPTION;
import static pl.zdroj.register.bank.BankColumn.DIRECTION;
import static pl.zdroj.register.bank.BankColumn.SENDER;
import static pl.zdroj.register.bank.BankColumn.SENDER_ACCOUNT;
import static pl.zdroj.register.bank.BankColumn.STATUS;
import static pl.zdroj.register.bank.BankColumn.TITLE;
import static pl.zdroj.register.bank.BankColumn.TYPE;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Money;

/** Tells the booked operations of a bank's table from its other rows, and reads them. */
record TableRows(TableLayout layout, AccountHolder holder) {
    private static final Pattern TOTAL =
            Pattern.compile("(?:suma|razem|lacznie|saldo|obroty|podsumowanie|total)(?:_.*)?");
    private static final Pattern BALANCE_LINE = Pattern.compile("saldo_(?:poczatkowe|koncowe|otwarcia|zamkniecia)");
    private static final Pattern UNBOOKED = Pattern.compile(
            "oczek|blokad|zablok|odrzuc|anulow|wstrzym|zaplanow|w_realizacji|w_trakcie|do_realizacji|autoryzacj"
                    + "|nie_?(?:zaksieg|zrealiz|rozlicz|wykon)|pending|pdng|reject|cancel");
    private static final Pattern TYPE_IN_DESCRIPTION = Pattern.compile("przelew[a-z_]*chodzacy|uznanie|obciazenie");
    private static final Pattern FOREIGN = Pattern.compile("[0-9] ?(?!PLN)([A-Z]{3})$");

    /** A line of totals, a balance or a legal note. */
    boolean isRemark(Row row) {
        List<String> cells = row.texts();
        String date = row.raw(DATE.code());
        if (Dates.parse(date).isPresent() || date.matches("[0-9][0-9./-]*")) {
            return !hasAmount(row) && saysAnonymously(cells, TOTAL);
        }
        return !hasAmount(row)
                || saysAnonymously(cells, TOTAL)
                || Stream.of(DATE, SENDER)
                        .anyMatch(column -> TOTAL.matcher(Vocabulary.fold(layout.text(cells, column)))
                                .matches())
                || Stream.of(TITLE, SENDER)
                        .allMatch(column -> layout.parts(cells, column).isEmpty());
    }

    /** An opening or closing balance that is listed like an operation, with a date and an amount. */
    boolean isBalance(Row row) {
        return saysAnonymously(row.texts(), BALANCE_LINE);
    }

    private boolean saysAnonymously(List<String> cells, Pattern words) {
        return layout.text(cells, SENDER).isEmpty()
                && cells.stream().map(Vocabulary::fold).anyMatch(words.asMatchPredicate());
    }

    /** One that is blocked, awaited or rejected. If the bank books it, a later export has it. */
    boolean isUnbooked(Row row) {
        List<String> cells = row.texts();
        String status = layout.text(cells, STATUS);
        return UNBOOKED.matcher(Vocabulary.fold(status)).find()
                || Vocabulary.fold(layout.text(cells, TYPE)).matches("(?:zwolnienie_)?blokad[ay](?:_.*)?")
                || (!hasAmount(row) && Numbers.parse(status).isPresent())
                || (lacksBookingDate(cells)
                        && cells.stream().anyMatch(cell -> Dates.parse(cell).isPresent()));
    }

    private boolean lacksBookingDate(List<String> cells) {
        Stream<Integer> onlyDate = layout.positions(DATE).stream()
                .filter(at ->
                        BOOKING_DATE.rank(BankColumn.spelling(layout.headings().get(at))) >= 0);
        return Stream.concat(layout.positions(BOOKING_DATE).stream(), onlyDate)
                .anyMatch(at -> TableLayout.cell(cells, at).matches("-*"));
    }

    private static boolean hasAmount(Row row) {
        return TableLayout.AMOUNTS.stream()
                .anyMatch(column -> row.raw(column.code()).matches(".*[0-9].*"));
    }

    TableEntry entry(Row row) {
        List<String> cells = row.texts();
        String currency = row.raw(CURRENCY.code());
        if (!List.of("", "PLN", "ZŁ").contains(currency.toUpperCase(Locale.ROOT))) {
            throw row.bad(CURRENCY.code(), "bank.currency", currency);
        }
        boolean apart = isFilled(row, CREDIT) || isFilled(row, DEBIT) || !layout.has(AMOUNT);
        Money amount = apart ? creditOrDebit(row) : money(row, AMOUNT);
        return new TableEntry(
                row.line(),
                row.date(DATE.code()),
                amount,
                apart || amount.signum() < 0 || row.raw(AMOUNT.code()).startsWith("+"),
                layout.has(DIRECTION) ? Direction.marked(row.raw(DIRECTION.code())) : Direction.UNSAID,
                typed(cells),
                Numbers.parse(row.raw(BALANCE.code())).flatMap(Money::exactly).orElse(null),
                cells);
    }

    private Direction typed(List<String> cells) {
        String to = layout.text(cells, CREDITED_ACCOUNT);
        if (!to.isEmpty() && namesSource() && holder.owns(layout.text(cells, SENDER_ACCOUNT)) != holder.owns(to)) {
            return holder.owns(to) ? Direction.IN : Direction.OUT;
        }
        String description = layout.text(cells, DESCRIPTION);
        boolean banksOwn =
                TYPE_IN_DESCRIPTION.matcher(Vocabulary.fold(description)).matches();
        return Direction.ofType(banksOwn ? description : layout.text(cells, TYPE));
    }

    /** A column headed merely "account" may hold the utility's own in every row. */
    private boolean namesSource() {
        return layout.positions(SENDER_ACCOUNT).stream()
                .anyMatch(at ->
                        Vocabulary.fold(layout.headings().get(at)).matches(".*(?:nadawcy|zrodlowy|zleceniodawcy)"));
    }

    private Money creditOrDebit(Row row) {
        if (!isFilled(row, CREDIT) && !isFilled(row, DEBIT)) {
            throw row.bad((layout.has(CREDIT) ? CREDIT : DEBIT).code(), "cell.empty");
        }
        Money credit = isFilled(row, CREDIT) ? money(row, CREDIT) : Money.ZERO;
        Money debit = isFilled(row, DEBIT) ? money(row, DEBIT) : Money.ZERO;
        if (credit.signum() != 0 && debit.signum() != 0) {
            throw row.bad(DEBIT.code(), "bank.both_sides");
        }
        return credit.minus(debit.abs());
    }

    private static boolean isFilled(Row row, BankColumn column) {
        return !row.raw(column.code()).matches("[-–]?");
    }

    private static Money money(Row row, BankColumn column) {
        Matcher foreign = FOREIGN.matcher(row.raw(column.code()));
        if (foreign.find()) {
            throw row.bad(column.code(), "bank.currency", foreign.group(1));
        }
        return row.money(column.code());
    }
}
