package pl.zdroj.register.store;

import pl.zdroj.platform.db.Sql;

/** The hashes of the printed codes with which customers get into the portal, one for each account. */
public record PortalCodes(Sql sql) {
    /** Empty if it has none. */
    public String of(String account) {
        return sql.first("select hash from portal_code where account = ?", row -> row.text("hash"), account)
                .orElse("");
    }

    public void set(String account, String hash) {
        if (sql.update("update portal_code set hash = ? where account = ?", hash, account) == 0) {
            sql.update("insert into portal_code (account, hash) values (?, ?)", account, hash);
        }
    }
}
