package pl.zdroj.app.settings;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.delivery.ksef.client.Announcements;
import pl.zdroj.ledger.model.ChartOfAccounts;
import pl.zdroj.ledger.model.DunningTerms;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.ledger.model.RecoveryTerms;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.platform.values.AccountLayout;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.reports.exports.Jpk;
import pl.zdroj.tariffs.files.PrintedText;

/** Reads a job's {@code account_prefix}, {@code chart}, {@code dunning}, {@code letters} and {@code jpk}. */
final class MoneySettings {
    private static final Money USUAL_MINIMUM = new Money(BigDecimal.valueOf(20));

    private static final List<String> REVENUES = List.of("water", "sewage", "surcharges", "items");
    private static final List<String> FEES = List.of("water_fee", "sewage_fee", "meter_fee");

    private MoneySettings() {}

    static ChartOfAccounts chart(Yaml chart) {
        Map<LedgerRole, String> numbers = new EnumMap<>(LedgerRole.class);
        Map<String, String> finer = new TreeMap<>();
        chart.allowing(Stream.of(Keyword.codes(LedgerRole.class), FEES, List.of("classes"))
                        .flatMap(List::stream)
                        .toArray(String[]::new))
                .entries()
                .forEach((key, value) -> {
                    if (key.equals("classes")) {
                        value.entries()
                                .forEach((name, own) -> own.allowing(
                                                ListUtils.union(REVENUES, FEES).toArray(String[]::new))
                                        .entries()
                                        .forEach((kind, number) ->
                                                finer.put(Vocabulary.word(name) + "/" + kind, ledgerAccount(number))));
                    } else if (FEES.contains(key)) {
                        finer.put(key, ledgerAccount(value));
                    } else {
                        numbers.put(Keyword.of(LedgerRole.class, key), ledgerAccount(value));
                    }
                });
        return new ChartOfAccounts(numbers, finer.isEmpty() ? null : finer);
    }

    private static String ledgerAccount(Yaml number) {
        return number.matching(".{1,40}", "chart.bad_number");
    }

    static DunningTerms dunning(Yaml dunning, Yaml letters) {
        dunning.allowing(
                "interest_minimum",
                "reminder_minimum",
                "grace_days",
                "repeat_days",
                "demand_after_days",
                "demand_days",
                "water_point",
                "mayor",
                "inspector",
                "limitation_years");
        return new DunningTerms(
                dunning.get("interest_minimum").orElse(amount -> Money.rounded(amount.number()), USUAL_MINIMUM),
                dunning.get("reminder_minimum").orElse(amount -> Money.rounded(amount.number()), USUAL_MINIMUM),
                dunning.get("grace_days").orElse(days -> days.whole(1, 365), 14),
                dunning.get("repeat_days").orElse(days -> days.whole(1, 365), 30),
                recovery(dunning, letters));
    }

    private static RecoveryTerms recovery(Yaml dunning, Yaml letters) {
        RecoveryTerms usual = RecoveryTerms.USUAL;
        Map<String, RecoveryTerms.Wording> wordings = new TreeMap<>();
        letters.allowing("reminder", "interest_note", "final_demand", "cut_off", "confirmation", "subsidy_note")
                .entries()
                .forEach((type, words) -> wordings.put(
                        type,
                        new RecoveryTerms.Wording(
                                paragraphs(words.allowing("opening", "closing").get("opening")),
                                paragraphs(words.get("closing")))));
        return new RecoveryTerms(
                dunning.get("demand_after_days").orElse(days -> days.whole(0, 365), usual.demandAfterDays()),
                dunning.get("demand_days").orElse(days -> days.whole(1, 365), usual.demandDays()),
                dunning.get("water_point").optional(PrintedText::of),
                Stream.of("mayor", "inspector")
                        .map(dunning::get)
                        .filter(Yaml::isPresent)
                        .map(MoneySettings::address)
                        .toList(),
                dunning.get("limitation_years").orElse(years -> years.whole(1, 20), usual.limitationYears()),
                wordings);
    }

    private static List<String> paragraphs(Yaml text) {
        for (Yaml paragraph : text.items()) {
            for (String place : ArrayUtils.nullToEmpty(StringUtils.substringsBetween(paragraph.text(), "{", "}"))) {
                if (!RecoveryTerms.Wording.PLACES.contains("{" + place + "}")) {
                    throw paragraph.bad("cell.not_one_of", "{" + place + "}", RecoveryTerms.Wording.PLACES);
                }
            }
        }
        return text.items().stream().map(PrintedText::of).toList();
    }

    private static Address address(Yaml office) {
        return SellerSettings.address(office.allowing("name", "street", "postcode", "city"));
    }

    static Jpk.Filer filer(Yaml jpk, Announcements announced) {
        jpk.allowing("tax_office", "email", "ksef_failures");
        return new Jpk.Filer(
                jpk.get("tax_office").matching("[0-9]{4}", "jpk.bad_office"),
                jpk.get("email").parsed(MailSettings::address, "mail.bad_address"),
                announced.failures());
    }

    /** The bank's eight digits, whose last is a check digit, and the utility's four; or a whole layout. */
    static String accountPrefix(Yaml prefix) {
        return prefix.parsed(
                text -> Optional.of(StringUtils.deleteWhitespace(text))
                        .filter(digits -> AccountLayout.of(digits).isValid()),
                "job.bad_prefix");
    }
}
