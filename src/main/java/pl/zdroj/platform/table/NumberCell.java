package pl.zdroj.platform.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import java.util.regex.Pattern;
import pl.zdroj.platform.values.Money;

/** Reads one cell of a row as a number, or says why it is none. */
record NumberCell(Row row, String column, ColumnSurvey survey) {
    /** For a number in which every digit counts. */
    static final int ANY_DECIMALS = 20;

    private static final Pattern DAY_AND_MONTH = Pattern.compile("(?U)[0-9]{1,2}[-. ]\\p{L}{3}|\\p{L}{3}[-. ][0-9]{2}");

    /** Shares, rates of interest and a laboratory's figures. Anywhere else, 50% could be 50 or a half. */
    private static final Set<String> IN_PER_CENT = Set.of("share", "percent", "value", "min", "max", "max_monthly");

    /** Printed prices, which are only compared, to the grosz. */
    private static final Set<String> PRINTED = Set.of("price_gross", "fee_gross");

    /** @param decimals how many of them count, so that a workbook's format may hide the rest */
    BigDecimal signed(int decimals) {
        String shown = row.text(column);
        Cell cell = row.cell(column);
        String text = cell.plain();
        if (!cell.typed() && survey.numbers(column).isAmbiguous(text)) {
            throw row.bad(column, "cell.ambiguous_number", shown);
        } else if (text.endsWith("%") && !(decimals == ANY_DECIMALS && IN_PER_CENT.contains(column))) {
            throw row.bad(column, "cell.per_cent", row.quoted(column));
        }
        BigDecimal number = Numbers.parse(text).orElseThrow(() -> row.bad(column, whyNot(text), row.quoted(column)));
        cell.hidden(PRINTED.contains(column) ? 2 : decimals).ifPresent(held -> {
            throw row.bad(column, "cell.shown_rounded", number, held);
        });
        // A price may have a third decimal, but nobody types one that is zero.
        if (isFromForm()
                && column.equals("price")
                && number.stripTrailingZeros().scale() <= 2) {
            requireNoThousands();
        }
        return shortest(number);
    }

    Money money() {
        Money amount =
                Money.exactly(signed(2)).orElseThrow(() -> row.bad(column, "cell.not_money", row.quoted(column)));
        requireNoThousands();
        return amount;
    }

    private void requireNoThousands() {
        if (Amounts.isAmbiguous(row.cell(column).plain()) && (!row.cell(column).typed() || isFromForm())) {
            throw row.bad(column, "amount.ambiguous", row.quoted(column));
        }
    }

    private boolean isFromForm() {
        return row.line() == 0;
    }

    BigDecimal unsigned(int decimals) {
        BigDecimal number = signed(decimals);
        if (number.signum() < 0) {
            throw row.bad(column, "cell.negative", row.quoted(column));
        }
        return number;
    }

    private static String whyNot(String text) {
        if (Row.isScientific(text)) {
            return "cell.scientific";
        }
        return Dates.parse(text).isPresent() || DAY_AND_MONTH.matcher(text).matches()
                ? "cell.number_as_date"
                : "cell.not_a_number";
    }

    /** So that 2, 2.0 and 2,00 are one value, and saving a file another way changes no row. */
    private static BigDecimal shortest(BigDecimal number) {
        return number.setScale(Math.max(0, number.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }
}
