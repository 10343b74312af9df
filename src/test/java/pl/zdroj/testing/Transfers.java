package pl.zdroj.testing;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** Invented transfers, written out in each of the banks' formats. */
public record Transfers(List<Transfer> all) {
    private static final String OURS = "61109010140000071219812874";

    /**
     * @param amount negative for a debit
     * @param payersAccount the other side's bank account, or empty
     * @param credited the individual account that was paid to, or empty
     */
    public record Transfer(
            LocalDate date,
            BigDecimal amount,
            String reference,
            String payer,
            String title,
            String payersAccount,
            String credited) {
        public Transfer(LocalDate date, BigDecimal amount, String reference, String payer, String title) {
            this(date, amount, reference, payer, title, "", "");
        }

        /** On a day of March 2026. */
        public static Transfer of(int day, String amount, String title) {
            return new Transfer(LocalDate.of(2026, 3, day), new BigDecimal(amount), "", "ANNA WROBEL", title);
        }

        public Transfer as(String other) {
            return new Transfer(date, amount, other, payer, title, payersAccount, credited);
        }

        public Transfer from(String other) {
            return new Transfer(date, amount, reference, other, title, payersAccount, credited);
        }

        private boolean isDebit() {
            return amount.signum() < 0;
        }
    }

    public static Transfers of(Transfer... transfers) {
        return new Transfers(List.of(transfers));
    }

    public BigDecimal sum() {
        return all.stream().map(Transfer::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public String mt940(int number, Number opening) {
        String entries = all.stream()
                .map(one -> ":61:%s%sN%sNTRFNONREF%s\n:86:020~20%s~32%s%s%s\n"
                        .formatted(
                                one.date().format(DateTimeFormatter.ofPattern("yyMMddMMdd")),
                                one.isDebit() ? "D" : "C",
                                withComma(one.amount().abs()),
                                one.reference().isEmpty() ? "" : "//" + one.reference(),
                                one.title(),
                                one.payer(),
                                ifAny("~38PL%s", one.payersAccount()),
                                ifAny("~63%s", one.credited())))
                .collect(joining());
        BigDecimal from = new BigDecimal(opening.toString());
        return ":20:ST\n:25:/PL%s\n:28C:%d\n:60F:C260301PLN%s\n%s:62F:C260331PLN%s\n-"
                .formatted(OURS, number, withComma(from), entries, withComma(from.add(sum())));
    }

    public String elixir() {
        return all.stream()
                .map(one -> "%s,%s,%s,0,0,\"%s\",\"%s\",\"%s\",\"%6$s\",0,0,\"%s\""
                        .formatted(
                                one.isDebit() ? "222" : "111",
                                one.date().format(DateTimeFormatter.BASIC_ISO_DATE),
                                one.amount().abs().movePointRight(2).toBigInteger(),
                                one.payersAccount(),
                                one.credited(),
                                one.payer(),
                                one.title()))
                .collect(joining("\n"));
    }

    public String bankTable() {
        boolean accounts = all.stream().anyMatch(one -> !(one.payersAccount() + one.credited()).isEmpty());
        return all.stream()
                .map(one -> String.join(
                                ";",
                                one.date().toString(),
                                withComma(one.amount()),
                                one.payer(),
                                one.title(),
                                one.reference())
                        + (accounts ? ";" + one.payersAccount() + ";" + one.credited() : ""))
                .collect(joining(
                        "\n",
                        "date;amount;sender;title;reference" + (accounts ? ";sender_account;credited_account\n" : "\n"),
                        ""));
    }

    public String camt053(int number, Number opening) {
        return statement(number, opening, entries());
    }

    /** With one entry for all of them, and no details. */
    public String camt053AsTotal(int number, Number opening, String reference) {
        return statement(number, opening, entry(all.get(0).date(), sum(), reference, ""));
    }

    public String camt052(int number) {
        return camt("Rpt", number, entries());
    }

    public String camt054(int number) {
        return camt("Ntfctn", number, entries());
    }

    public String camt054AsBatch(int number, String reference) {
        return camt(
                "Ntfctn",
                number,
                entry(
                        all.get(0).date(),
                        sum(),
                        reference,
                        all.stream().map(Transfers::details).collect(joining())));
    }

    private String statement(int number, Number opening, String entries) {
        BigDecimal from = new BigDecimal(opening.toString());
        return camt("Stmt", number, balance("OPBD", from) + balance("CLBD", from.add(sum())) + entries);
    }

    private String entries() {
        return all.stream()
                .map(one -> entry(one.date(), one.amount(), "", details(one)))
                .collect(joining());
    }

    /** @param kind Stmt, Rpt or Ntfctn */
    public static String camt(String kind, int number, String content) {
        return "<Document><Message><GrpHdr><MsgId>M</MsgId></GrpHdr><%s><Id>%d</Id><Acct><Id><IBAN>PL%s</IBAN></Id></Acct>\n%s</%1$s></Message></Document>"
                .formatted(kind, number, OURS, content);
    }

    public static String balance(String type, BigDecimal amount) {
        return "<Bal><Tp><CdOrPrtry><Cd>%s</Cd></CdOrPrtry></Tp>%s</Bal>\n".formatted(type, signed(amount));
    }

    public static String entry(LocalDate date, BigDecimal amount, String reference, String details) {
        return "<Ntry>%s<Sts>BOOK</Sts><ValDt><Dt>%s</Dt></ValDt><AcctSvcrRef>%s</AcctSvcrRef><NtryDtls>%s</NtryDtls></Ntry>\n"
                .formatted(signed(amount), date, reference, details);
    }

    public static String details(Transfer one) {
        return "<TxDtls><Refs><AcctSvcrRef>%s</AcctSvcrRef></Refs>%s<RltdPties><%s><Nm>%s</Nm></%3$s>%s%s</RltdPties><RmtInf><Ustrd>%s</Ustrd></RmtInf></TxDtls>"
                .formatted(
                        one.reference(),
                        signed(one.amount()),
                        one.isDebit() ? "Cdtr" : "Dbtr",
                        one.payer(),
                        ifAny(iban(one.isDebit() ? "CdtrAcct" : "DbtrAcct"), one.payersAccount()),
                        ifAny(iban("CdtrAcct"), one.credited()),
                        one.title());
    }

    private static String iban(String element) {
        return "<" + element + "><Id><IBAN>PL%s</IBAN></Id></" + element + ">";
    }

    private static String ifAny(String pattern, String value) {
        return value.isEmpty() ? "" : pattern.formatted(value);
    }

    private static String signed(BigDecimal amount) {
        return "<Amt Ccy=\"PLN\">%s</Amt><CdtDbtInd>%s</CdtDbtInd>"
                .formatted(amount.abs().toPlainString(), amount.signum() < 0 ? "DBIT" : "CRDT");
    }

    private static String withComma(BigDecimal amount) {
        return amount.setScale(2).toPlainString().replace('.', ',');
    }
}
