package pl.zdroj.reports.customer;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.journal.VirtualAccountIds;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.plan.Forecast;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.Notes;
import pl.zdroj.tariffs.model.Service;

/** How a customer's account stands, as the top of their card shows it. */
public record CustomerCards(
        AccountDataLoader loader,
        Holds holds,
        Notes notes,
        AccountBooks accountBooks,
        VirtualAccountIds virtualAccountIds,
        Runs runs,
        RunRules runRules,
        WorkingDate workingDate,
        Supplier<DocumentSettings> documentSettings) {

    /**
     * @param next the period that is to be billed next
     * @param groups those of its last invoice, in words
     */
    public record Card(
            Account account,
            Optional<Hold> hold,
            Money balance,
            Money overdue,
            CarryOver standing,
            Optional<DayRange> next,
            BankAccount bankAccount,
            List<Text> groups,
            List<MeterReadings> meters,
            List<Notes.Note> notes) {}

    public Card card(String id) {

        AccountData data = loader.of(id);
        if (data.rows().isEmpty()) {
            throw Refusal.of("cli.unknown_account", id);
        }
        LocalDate today = workingDate.get();
        Money overdue = Money.sum(
                accountBooks.of(id).settledOn(today).debts(),
                debt -> debt.due().isBefore(today) ? debt.open() : Money.ZERO);
        List<Text> groups = Stream.of(Service.values())
                .flatMap(service ->
                        billedGroup(data, service)
                                .map(choice -> Text.of("place.file", service.label(), choice.group()))
                                .stream())
                .toList();
        Optional<DayRange> next = runs.last()
                .flatMap(run -> Forecast.nextPeriod(data, runRules.of(run)))
                .map(BillingPeriod::days);
        return new Card(
                new AccountRows(data.rows()).on(today),
                Optional.ofNullable(holds.of(List.of(id)).get(id)),
                accountBooks.toPay(id),
                overdue,
                data.past().carryOver(),
                next,
                documentSettings
                        .get()
                        .bankAccounts(virtualAccountIds, List.of(id))
                        .apply(id),
                groups,
                MeterReadings.of(data),
                notes.of(id));
    }

    /** The group on the account's last invoice. */
    public static Optional<AppliedTariff.Choice> billedGroup(AccountData data, Service service) {
        return Stream.ofNullable(data.past().latest())
                .flatMap(period -> period.bill().tariffs().stream())
                .flatMap(tariff -> tariff.groups().stream())
                .filter(choice -> choice.kind().code().equals(service.code()))
                .reduce((earlier, later) -> later);
    }
}
