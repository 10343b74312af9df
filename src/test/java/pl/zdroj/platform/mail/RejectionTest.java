package pl.zdroj.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RejectionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            RECIPIENT | REFUSED  | 550 5.1.1 <k@example.com>: Recipient address rejected: User unknown in relay recipient table
            RECIPIENT | REFUSED  | 550 5.1.1 <sender.relay@example.com>: Recipient address rejected
            RECIPIENT | REFUSED  | 550 5.1.10 RESOLVER.ADR.RecipientNotFound; Recipient not found by SMTP address lookup
            RECIPIENT | REFUSED  | 550 5.4.1 Recipient address rejected: Access denied
            RECIPIENT | REFUSED  | 552 5.2.2 Mailbox full
            RECIPIENT | REFUSED  | 501 5.1.3 Bad recipient address syntax
            RECIPIENT | REFUSED  | 550 Requested action not taken: mailbox unavailable
            RECIPIENT | UNUSABLE | 554 5.7.1 <k@example.com>: Relay access denied
            RECIPIENT | UNUSABLE | 550 relay not permitted
            RECIPIENT | UNUSABLE | 550 5.1.0 <us@example.com>: Sender address rejected: User unknown in virtual mailbox table
            RECIPIENT | UNUSABLE | 530 5.7.0 Must issue a STARTTLS command first
            RECIPIENT | UNUSABLE | 554 5.7.1 Service unavailable; Client host [5.1.1.9] blocked using a list
            RECIPIENT | UNCLEAR  | 554 5.7.1 <k@example.com>: Recipient address rejected: Access denied
            MESSAGE   | UNUSABLE | 554 5.2.0 STOREDRV.Submission.Exception:SendAsDeniedException.MapiExceptionSendAsDenied
            MESSAGE   | UNUSABLE | 554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException
            MESSAGE   | UNUSABLE | 554 5.2.252 SendAsDenied; a@example.com not allowed to send as b@example.com
            MESSAGE   | UNUSABLE | 550 5.4.5 Daily user sending limit exceeded
            MESSAGE   | UNUSABLE | 550 5.7.708 Access denied, traffic not accepted from this IP
            MESSAGE   | REFUSED  | 552 5.3.4 Message size exceeds fixed limit
            MESSAGE   | REFUSED  | 550 5.1.1 No such user
            MESSAGE   | UNCLEAR  | 554 5.7.1 Message rejected as spam
            MESSAGE   | UNCLEAR  | 554 Transaction failed
            SENDER    | UNUSABLE | 550 5.1.1 No such user
            """)
    void aRefusalIsJudgedByItsStageAndCode(Rejection.Stage stage, SmtpClient.Outcome outcome, String reply) {
        assertThat(new Rejection(stage, Integer.parseInt(reply.substring(0, 3)), reply).outcome())
                .isEqualTo(outcome);
    }
}
