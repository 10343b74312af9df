package pl.zdroj.app.portal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.regex.Pattern;
import pl.zdroj.app.portal.web.WebPortal;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** A portal on a free port, with the office behind it. */
public final class OpenPortal implements AutoCloseable {
    public static final String SETTING = "portal: {url: 'http://ebok.example.com'}";

    final Wiring wiring;
    public final WebPortal web;

    public OpenPortal(Utility utility, Clock clock) throws IOException {
        JobSettings job = JobSettings.read(Path.of(utility.job()), language -> {});
        wiring = Wiring.forPortal(job, utility.environment, clock);
        web = new WebPortal(wiring.app().customerRequests(), job.portal(), 0, clock);
    }

    /** As the customer finds it in the letter. */
    public static String printedCode(Utility utility, String account) {
        Path letter = utility.folder.resolve("kod.pdf");
        utility.command("portal-code", "--account", account, "--out", letter.toString())
                .succeeded();
        return Pattern.compile("[A-Z0-9]{4}-[A-Z0-9]{4}-[A-Z0-9]{4}")
                .matcher(Pdfs.text(letter))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    @Override
    public void close() throws IOException {
        web.close();
        wiring.close();
    }
}
