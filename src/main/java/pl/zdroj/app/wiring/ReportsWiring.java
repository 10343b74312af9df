package pl.zdroj.app.wiring;

import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.reports.board.BoardFigures;
import pl.zdroj.reports.customer.AccountSearch;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.Customers;
import pl.zdroj.reports.customer.IssuedLists;
import pl.zdroj.reports.customer.Privacy;
import pl.zdroj.reports.exports.Reports;
import pl.zdroj.tariffs.files.TariffFolders;

/** Makes the classes of {@code reports}. */
public final class ReportsWiring {
    private final Wiring all;

    ReportsWiring(Wiring all) {
        this.all = all;
    }

    public AccountSearch accountSearch() {
        return new AccountSearch(
                all.sql,
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.register().accountIndex,
                all.setting(JobSettings::issuer));
    }

    public Customers customers() {
        return new Customers(
                all.sql, all.platform.workingDate(), all.job.atStart().output());
    }

    public CustomerCards customerCards() {
        return new CustomerCards(
                all.sql,
                all.platform.books(),
                all.platform.workingDate(),
                all.register().currentAccounts(),
                all.delivery().outboxService(),
                all.setting(JobSettings::issuer),
                () -> all.job.usable().portal() != null);
    }

    public IssuedLists issuedLists() {
        return new IssuedLists(all.sql, all.platform.lock, all.job.atStart().output());
    }

    public Privacy privacy() {
        return new Privacy(
                all.sql,
                all.platform.lock,
                all.platform.books(),
                all.platform.workingDate(),
                all.invoicing().jobRules(),
                all.setting(JobSettings::csv),
                () -> all.job.now().retentionYears(),
                all.job.atStart().output());
    }

    public BoardFigures boardFigures() {
        return new BoardFigures(
                all.sql,
                all.invoicing().jobRules(),
                all.setting(JobSettings::issuer),
                all.setting(job -> TariffFolders.read(job.tariffs())));
    }

    public Reports reports() {
        return new Reports(
                all.sql,
                all.session,
                all.platform.lock,
                all.platform.workingDate(),
                all.delivery().outboxService(),
                copy -> all.on(copy).reports().reports(),
                all.setting(JobSettings::issuer),
                all.setting(JobSettings::delivery),
                all.setting(job -> job.exportStyle(all.clock)),
                all.setting(JobSettings::csv),
                all.job.home(),
                all.language);
    }
}
