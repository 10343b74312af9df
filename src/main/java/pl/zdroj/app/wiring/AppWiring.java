package pl.zdroj.app.wiring;

import java.util.Optional;
import pl.zdroj.app.console.ToDoList;
import pl.zdroj.app.console.UserService;
import pl.zdroj.app.inbox.InboxReadings;
import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.app.inbox.LeakWarnings;
import pl.zdroj.app.portal.CustomerReadings;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.app.portal.DeliveryChoice;
import pl.zdroj.app.portal.PortalAccess;
import pl.zdroj.app.portal.SelfService;
import pl.zdroj.app.portal.Transfers;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.web.Users;
import pl.zdroj.reports.customer.OwnData;

/** Makes the classes of {@code app}. */
public final class AppWiring {
    private final Wiring all;

    AppWiring(Wiring all) {
        this.all = all;
    }

    private Optional<OwnData> ownData(String account) {
        return all.reports()
                .ownDataLoader()
                .of(account, all.platform.workingDate().get());
    }

    public InboxService inboxService() {
        RegisterWiring register = all.register();
        return new InboxService(
                all.sql,
                all.platform.books(),
                register.inbox,
                register.currentAccounts(),
                new InboxReadings(register.inputRows, register.manualReadings(), register.holdCheck()),
                all.receivables().refundService());
    }

    public LeakWarnings leakWarnings() {
        return new LeakWarnings(
                all.platform.books(),
                all.register().inbox,
                inboxService(),
                this::ownData,
                all.runs().nameChanges(),
                all.delivery().customerMail());
    }

    public PortalAccess portalAccess() {
        return new PortalAccess(
                all.platform.books(),
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.register().portalCodes,
                this::ownData,
                all.job);
    }

    public SelfService selfService() {
        InvoicingWiring invoicing = all.invoicing();
        return new SelfService(
                this::ownData,
                all.delivery().customerMail(),
                all.reports().customerDocuments(),
                all.reports().issuedFiles(),
                invoicing.explanations(),
                new Transfers(invoicing.documents, invoicing.ksefStamps, all.ledger().virtualAccountIds),
                all.setting(JobSettings::documents));
    }

    public CustomerRequests customerRequests() {
        RegisterWiring register = all.register();
        return new CustomerRequests(
                all.platform.books(),
                all.platform.workingDate(),
                register.inbox,
                selfService(),
                new CustomerReadings(register.runs, register.manualReadings(), register.holdCheck()),
                new DeliveryChoice(register.registerRows, register.manualEdits(), all.platform.auditLog),
                all.delivery().customerMail(),
                all.receivables().refundService());
    }

    public UserService userService() {
        return new UserService(new Users(all.job.atStart().users()), all.platform.books(), all.platform.workingDate());
    }

    public ToDoList toDoList() {
        ReceivablesWiring receivables = all.receivables();
        return new ToDoList(
                all.runs().uploads(),
                receivables.refundService(),
                receivables.debtService(),
                receivables.interestRateService(),
                all.delivery().outboxService(),
                all.reports().workHistory(),
                all.platform.storageWatch());
    }
}
