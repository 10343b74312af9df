package pl.zdroj.register.bank;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;

/** Writes domestic transfers in Elixir-0, for a person to import and sign at the bank. */
public record ElixirOrders(Address sender, BankAccount from) {
    /** A name or a title has up to four lines of so many characters. */
    public static final int LINE = 35;

    public static final String REFUND = "Zwrot nadpłaty";

    private static final int LINES = 4;

    public record Transfer(LocalDate day, Money amount, BankAccount to, Address payee, String title) {}

    public byte[] file(List<Transfer> transfers) {
        return transfers.stream().map(this::line).collect(joining()).getBytes(Charset.forName("windows-1250"));
    }

    private String line(Transfer transfer) {
        return String.join(
                        ",",
                        "110",
                        transfer.day().format(DateTimeFormatter.BASIC_ISO_DATE),
                        Long.toString(transfer.amount().grosze()),
                        branch(from),
                        "0",
                        quoted(from.digits()),
                        quoted(transfer.to().digits()),
                        party(sender),
                        party(transfer.payee()),
                        "0",
                        branch(transfer.to()),
                        quoted(lines(transfer.title(), LINES)),
                        quoted(""),
                        quoted(""),
                        quoted("51"))
                + "\r\n";
    }

    private static String branch(BankAccount account) {
        return account.digits().substring(2, 10);
    }

    private static String party(Address address) {
        return quoted(String.join(
                "|",
                lines(address.name(), 2),
                lines(address.street(), 1),
                lines(address.postcode() + " " + address.city(), 1)));
    }

    /** Banks refuse a whole file for one sign outside their set. */
    private static String lines(String text, int most) {
        String plain = StringUtils.normalizeSpace(Pattern.compile("[^ąćęłńóśźżĄĆĘŁŃÓŚŹŻ]+")
                .matcher(text.replace("ß", "ss"))
                .replaceAll(
                        foreign -> StringUtils.stripAccents(foreign.group()).replaceAll("[^A-Za-z0-9/().,+-]", " ")));
        return Pattern.compile(".{1," + LINE + "}")
                .matcher(plain)
                .results()
                .limit(most)
                .map(MatchResult::group)
                .collect(joining("|"));
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }
}
