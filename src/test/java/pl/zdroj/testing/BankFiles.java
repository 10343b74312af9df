package pl.zdroj.testing;

import java.math.BigDecimal;

/** Invented bank statements in the layouts of Polish banks. */
public final class BankFiles {
    private BankFiles() {}

    /** @param movements each one's day of March 2026, signed amount, bank reference and description, split by bars */
    public static String mt940(String... movements) {
        StringBuilder text = new StringBuilder(
                ":20:ST1\r\n:25:/PL61109010140000071219812874\r\n:28C:1/1\r\n:60F:C260301PLN1000,00\r\n");
        BigDecimal balance = new BigDecimal("1000.00");
        for (String movement : movements) {
            String[] parts = movement.split("\\|", -1);
            BigDecimal amount = new BigDecimal(parts[1]);
            balance = balance.add(amount);
            text.append(":61:2603%s03%s%sN%sNTRFNONREF%s\r\n:86:%s\r\n"
                    .formatted(
                            parts[0],
                            parts[0],
                            amount.signum() < 0 ? "D" : "C",
                            amount.abs().toPlainString().replace('.', ','),
                            parts[2].isEmpty() ? "" : "//" + parts[2],
                            parts[3]));
        }
        return text + ":62F:C260331PLN" + balance.toPlainString().replace('.', ',') + "\r\n:86:Saldo\r\n-";
    }

    public static String camt(String closing, String... entries) {
        String balance =
                "<Bal><Tp><CdOrPrtry><Cd>%s</Cd></CdOrPrtry></Tp><Amt Ccy=\"PLN\">%s</Amt><CdtDbtInd>CRDT</CdtDbtInd></Bal>\n";
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:camt.053.001.08\"><BkToCstmrStmt><Stmt>\n"
                + "<Acct><Id><IBAN>PL61109010140000071219812874</IBAN></Id></Acct>\n"
                + balance.formatted("OPBD", "0.00") + balance.formatted("CLBD", closing)
                + String.join("\n", entries) + "</Stmt></BkToCstmrStmt></Document>";
    }

    public static String entry(String amount, String status, String details) {
        return "<Ntry><Amt Ccy=\"PLN\">%s</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>%s</Sts><BookgDt><Dt>2026-03-10</Dt></BookgDt><NtryDtls>%s</NtryDtls></Ntry>"
                .formatted(amount, status, details);
    }
}
