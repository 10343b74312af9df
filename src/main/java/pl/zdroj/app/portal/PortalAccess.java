package pl.zdroj.app.portal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.RandomStringUtils;
import pl.zdroj.app.settings.CurrentJob;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.receivables.dunning.LetterPdf;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.PortalCodes;
import pl.zdroj.reports.customer.IssuedFiles;
import pl.zdroj.reports.customer.OwnData;

/** The printed codes with which customers get into the portal. */
public record PortalAccess(
        Books books,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts,
        PortalCodes portalCodes,
        Function<String, Optional<OwnData>> ownData,
        CurrentJob currentJob) {
    /** None that look like another. Twelve of them hold 57 bits. */
    private static final String CHARACTERS = "ACDEFGHJKLMNPQRTUVWXYZ234679";

    private static final int GROUPS = 3;
    private static final int GROUP_LENGTH = 4;

    /** A letter with a new code, which voids the last. The code itself is not kept. */
    public IssuedFiles.Pdf print(String account, ChangeAuthor by) throws IOException {
        JobSettings job = currentJob.now();
        String url = Optional.ofNullable(job.portal())
                .orElseThrow(() -> Refusal.of("portal.off", job.file()))
                .url();
        String code = Stream.generate(() -> RandomStringUtils.secure().next(GROUP_LENGTH, CHARACTERS))
                .limit(GROUPS)
                .collect(joining("-"));
        Account row = own(account).row;
        byte[] letter = LetterPdf.portalCode(row, url, code, job.documents(), workingDate.today());
        // Saved, not proposed: the same command after a kill must replace a code that nobody has seen.
        books.save(() -> books.finish(
                author -> {
                    portalCodes.set(account, own(account).hashOf(code));
                    return ChangeResult.of(List.of()).logging("portal code", account);
                },
                by));
        return new IssuedFiles.Pdf("e-bok.pdf", letter);
    }

    /** Voids the account's code, and ends any visit. */
    public Proposal withdraw(String account) {
        return books.propose(by -> {
            String unknowable = own(account).hashOf(UUID.randomUUID().toString());
            portalCodes.set(account, unknowable);
            return ChangeResult.of(List.of(Text.of("portal.code_withdrawn", currentAccounts.named(account))), account)
                    .logging("portal code withdrawn", account);
        });
    }

    private OwnData own(String account) {
        return ownData.apply(account).orElseThrow(() -> Refusal.of("cli.unknown_account", account));
    }
}
