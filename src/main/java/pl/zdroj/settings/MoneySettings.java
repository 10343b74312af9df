package pl.zdroj.settings;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.export.Jpk;
import pl.zdroj.mail.MailSettings;
import pl.zdroj.money.Chart;
import pl.zdroj.money.DunningTerms;
import pl.zdroj.money.Role;
import pl.zdroj.table.Yaml;
import pl.zdroj.values.BankAccount;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Keyword;
import pl.zdroj.values.Money;

/** Reads a job's {@code chart}, {@code dunning} and {@code jpk}. */
final class MoneySettings {
    private static final Money USUAL_MINIMUM = new Money(BigDecimal.valueOf(20));

    private MoneySettings() {}

    static Chart chart(Yaml chart) {
        Map<Role, String> numbers = new EnumMap<>(Role.class);
        chart.allowing(Keyword.codes(Role.class).toArray(String[]::new))
                .entries()
                .forEach((role, number) ->
                        numbers.put(Keyword.of(Role.class, role), number.matching(".{1,40}", "chart.bad_number")));
        return new Chart(numbers);
    }

    static DunningTerms dunning(Yaml dunning) {
        dunning.allowing("interest_minimum", "reminder_minimum", "grace_days", "repeat_days");
        return new DunningTerms(
                dunning.get("interest_minimum").orElse(amount -> Money.rounded(amount.number()), USUAL_MINIMUM),
                dunning.get("reminder_minimum").orElse(amount -> Money.rounded(amount.number()), USUAL_MINIMUM),
                dunning.get("grace_days").orElse(days -> days.whole(1, 365), 14),
                dunning.get("repeat_days").orElse(days -> days.whole(1, 365), 30));
    }

    static Jpk.Filer filer(Yaml jpk) {
        jpk.allowing("tax_office", "email", "ksef_failures");
        return new Jpk.Filer(
                jpk.get("tax_office").matching("[0-9]{4}", "jpk.bad_office"),
                jpk.get("email").parsed(MailSettings::address, "mail.bad_address"),
                jpk.get("ksef_failures").items().stream()
                        .map(MoneySettings::days)
                        .toList());
    }

    private static DayRange days(Yaml days) {
        LocalDate from = days.allowing("from", "to").get("from").date();
        LocalDate to = days.get("to").date();
        return DayRange.ifAny(from, to).orElseThrow(() -> days.get("to").bad("cell.before_start", to, from));
    }

    /** The bank's eight digits, whose last is a check digit, and the utility's four. */
    static String accountPrefix(Yaml prefix) {
        return prefix.parsed(
                text -> Optional.of(StringUtils.deleteWhitespace(text))
                        .filter(digits ->
                                digits.matches("[0-9]{12}") && BankAccount.isSortCode(digits.substring(0, 8))),
                "job.bad_prefix");
    }
}
