package pl.zdroj.testing;

import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.number;

import java.util.Map;
import java.util.function.Consumer;
import pl.zdroj.platform.values.Address;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Arrangement;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.rating.account.Contract;
import pl.zdroj.rating.account.Customer;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

/** An account's row, with whatever a test does not set left ordinary: both services, billed every two months from 1 January. */
public final class AccountDraft {
    public String validFrom;
    public String name = "Anna";
    public String nip;
    public Buyer.Recipient recipient;
    public boolean business;
    public String area = "town";
    public String customerClass = Supply.HOUSEHOLD;
    public Services services = Services.BOTH;
    public int cycle = 2;
    public String start = "01-01";
    public String end;
    public String building;
    public Map<Service, String> pins = Map.of();
    public Map<String, String> otherColumns = Map.of();
    public BillingMode billing;
    public Integer readEvery;
    public String forecast;
    public String payer;
    public Boolean internal;

    public static Account of(Consumer<AccountDraft> settings) {
        AccountDraft draft = new AccountDraft();
        settings.accept(draft);
        return draft.as("1");
    }

    public Account as(String id) {
        return new Account(
                id,
                day(validFrom),
                new Customer(
                        new Buyer(new Address(name, "s", "p", "c"), nip, recipient),
                        business,
                        new Contact(Delivery.PAPER, null, null)),
                new Supply(null, area, customerClass, services, ReadingMode.MANUAL, building, pins),
                new Contract(day(start), day(end), cycle, null),
                otherColumns,
                new Arrangement(null, billing, readEvery, number(forecast), payer, internal, null),
                null);
    }
}
