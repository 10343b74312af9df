package pl.zdroj.delivery.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.delivery.channels.EmailTest;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Utility;

class SendingIT {
    @Test
    void aProcessKilledAtTheMomentOfSendingNeitherRepeatsNorDropsTheMessage(@TempDir Path folder) throws Exception {
        try (MailServer server = new MailServer("starttls")) {
            Utility utility = EmailTest.twoByEmail(folder);
            server.setUp(utility);
            utility.run("2026-03-02");
            server.silence = MailServer.Silence.WAIT;
            try (Processes.Running send = Processes.start("send", utility.job())) {
                Processes.await(
                        () -> !server.received().isEmpty() || !send.process().isAlive());
            }
            server.silence = MailServer.Silence.NONE;
            assertThat(utility.command("send").succeeded().out())
                    .contains("FV/2026/1: The e-mail may or may not have gone", "e-mail 1");
            assertThat(server.received()).hasSize(2);
        }
    }
}
