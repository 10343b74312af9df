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
import pl.zdroj.platform.web.Users;
import pl.zdroj.reports.customer.OwnData;

/** Makes the classes of {@code app}. */
public final class AppWiring extends ModuleWiring {
    AppWiring(Wiring all) {
        super(all);
    }

    private Optional<OwnData> ownData(String account) {
        return reports().ownDataLoader().of(account, workingDate().get());
    }

    public InboxService inboxService() {
        return new InboxService(
                sql,
                books(),
                register().inbox,
                register().currentAccounts(),
                new InboxReadings(
                        register().inputRows,
                        register().manualReadings(),
                        register().holdCheck()),
                receivables().refundService());
    }

    public LeakWarnings leakWarnings() {
        return new LeakWarnings(
                books(),
                register().inbox,
                inboxService(),
                this::ownData,
                runs().nameChanges(),
                delivery().customerMail());
    }

    public PortalAccess portalAccess() {
        return new PortalAccess(
                books(), workingDate(), register().currentAccounts(), register().portalCodes, this::ownData, all.job);
    }

    public SelfService selfService() {
        return new SelfService(
                this::ownData,
                delivery().customerMail(),
                reports().customerDocuments(),
                reports().issuedFiles(),
                invoicing().explanations(),
                new Transfers(invoicing().documents, invoicing().ksefStamps, ledger().virtualAccountIds),
                documentSettings());
    }

    public CustomerRequests customerRequests() {
        return new CustomerRequests(
                books(),
                workingDate(),
                register().inbox,
                selfService(),
                new CustomerReadings(
                        register().runs, register().manualReadings(), register().holdCheck()),
                new DeliveryChoice(register().registerRows, register().manualEdits(), auditLog),
                delivery().customerMail(),
                receivables().refundService());
    }

    public UserService userService() {
        return new UserService(new Users(all.job.atStart().users()), books(), workingDate());
    }

    public ToDoList toDoList() {
        return new ToDoList(
                runs().uploads(),
                receivables().refundService(),
                receivables().debtService(),
                receivables().interestRateService(),
                delivery().outboxService(),
                reports().workHistory(),
                platform.storageWatch());
    }
}
