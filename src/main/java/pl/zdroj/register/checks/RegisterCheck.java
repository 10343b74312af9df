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
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.plan.Forecast;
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
                    .filter(data -> !data.rows().isEmpty())
                    .toList();
            for (AccountData data : accounts) {
                Forecast.holds(data, rules).forEach(hold -> found.accept(new Finding(data.id(), true, hold.message())));
                oddities(data, rules).forEach(message -> found.accept(new Finding(data.id(), false, message)));
            }
            List<String> meters = accounts.stream()
                    .flatMap(data -> data.meters().logs().stream())
                    .map(log -> log.meter().id())
                    .toList();
            crossChecks.sharedMeters(meters).stream()
                    .filter(warning -> page.contains(warning.account()))
                    .forEach(warning ->
                            found.accept(new Finding(requireNonNull(warning.account()), false, warning.message())));
        }
    }

    private static List<Text> oddities(AccountData data, Rules rules) {
        Account account = new AccountRows(data.rows()).on(rules.today().date());
        List<Text> odd = new ArrayList<>();
        String email = account.customer().contact().email();
        if (email == null
                ? account.customer().contact().delivery() == Delivery.EMAIL
                : !EMAIL.matcher(email).matches()) {
            odd.add(Text.of("cross.no_email"));
        }
        for (MeterLog log : data.meters().logs()) {
            String replaces = log.meter().replaces();
            if (replaces != null && data.meters().log(replaces).isEmpty()) {
                odd.add(Text.of("cross.unknown_predecessor", log.meter().id(), replaces));
            }
        }
        data.unmetered().forEach(row -> UnbilledDraws.why(row, data.rows()).ifPresent(odd::add));
        if (data.rows().stream().allMatch(row -> row.supply().services() == Services.NONE)
                && !data.meters().logs().isEmpty()) {
            odd.add(Text.of("cross.meter_without_supply"));
        }
        Forecast.dailyMetersOffTheCalendar(data, rules).forEach(meter -> odd.add(Text.of("cross.daily_meter", meter)));
        return odd;
    }
}
