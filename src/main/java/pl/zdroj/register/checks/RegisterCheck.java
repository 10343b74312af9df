package pl.zdroj.register.checks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Forecast;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Services;

/** Looks through all stored accounts for what will hold one or bill it oddly, before any period is due. */
public record RegisterCheck(AccountStates accountStates, AccountDataLoader accountDataLoader, CrossChecks crossChecks) {
    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+\\.[^@\\s]+");

    /** @param holds whether the account will be held for it */
    public record Finding(String account, boolean holds, Text message) {}

    public void findings(Rules rules, Consumer<Finding> found) {
        findings(rules, accountStates.all(), found);
    }

    /** Of some accounts only. */
    public void findings(Rules rules, Iterable<List<String>> pages, Consumer<Finding> found) {

        for (List<String> page : pages) {
            List<AccountData> accounts = accountDataLoader.of(page).stream()
                    .filter(dossier -> !dossier.rows().isEmpty())
                    .toList();
            for (AccountData dossier : accounts) {
                Forecast.holds(dossier, rules)
                        .forEach(hold -> found.accept(new Finding(dossier.id(), true, hold.message())));
                oddities(dossier, rules).forEach(message -> found.accept(new Finding(dossier.id(), false, message)));
            }
            List<String> meters = accounts.stream()
                    .flatMap(dossier -> dossier.meters().logs().stream())
                    .map(log -> log.meter().id())
                    .toList();
            crossChecks.sharedMeters(meters).stream()
                    .filter(warning -> page.contains(warning.account()))
                    .forEach(warning ->
                            found.accept(new Finding(requireNonNull(warning.account()), false, warning.message())));
        }
    }

    private static List<Text> oddities(AccountData dossier, Rules rules) {
        Account account = new AccountRows(dossier.rows()).on(rules.today().date());
        List<Text> odd = new ArrayList<>();
        String email = account.customer().contact().email();
        if (email == null
                ? account.customer().contact().delivery() == Delivery.EMAIL
                : !EMAIL.matcher(email).matches()) {
            odd.add(Text.of("cross.no_email"));
        }
        for (MeterLog log : dossier.meters().logs()) {
            String replaces = log.meter().replaces();
            if (replaces != null && dossier.meters().log(replaces).isEmpty()) {
                odd.add(Text.of("cross.unknown_predecessor", log.meter().id(), replaces));
            }
        }
        dossier.unmetered()
                .forEach(row -> UnbilledDraws.why(row, dossier.rows()).ifPresent(odd::add));
        if (dossier.rows().stream().allMatch(row -> row.supply().services() == Services.NONE)
                && !dossier.meters().logs().isEmpty()) {
            odd.add(Text.of("cross.meter_without_supply"));
        }
        Forecast.dailyMetersOffTheCalendar(dossier, rules)
                .forEach(meter -> odd.add(Text.of("cross.daily_meter", meter)));
        return odd;
    }
}
