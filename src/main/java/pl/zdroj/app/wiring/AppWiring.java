package pl.zdroj.app.wiring;

import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.app.portal.PortalAccess;
import pl.zdroj.app.portal.SelfService;
import pl.zdroj.app.settings.JobSettings;

/** Makes the classes of {@code app}. */
public final class AppWiring {
    private final Wiring all;

    AppWiring(Wiring all) {
        this.all = all;
    }

    public InboxService inboxService() {
        return new InboxService(
                all.sql,
                all.platform.books(),
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.register().holdCheck(),
                all.runs().nameChanges(),
                all.delivery().customerMail(),
                all.receivables().refundService());
    }

    public PortalAccess portalAccess() {
        return new PortalAccess(
                all.sql,
                all.platform.books(),
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.job);
    }

    public SelfService selfService() {
        return new SelfService(
                all.sql,
                all.platform.workingDate(),
                all.delivery().customerMail(),
                all.reports().customerCards(),
                all.reports().customers(),
                all.setting(JobSettings::issuer));
    }

    public CustomerRequests customerRequests() {
        return new CustomerRequests(
                all.sql,
                all.platform.books(),
                all.platform.workingDate(),
                all.register().holdCheck(),
                all.delivery().customerMail(),
                all.receivables().refundService(),
                selfService());
    }
}
