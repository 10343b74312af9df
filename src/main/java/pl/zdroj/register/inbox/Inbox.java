package pl.zdroj.register.inbox;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.KeyPages;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** The stored {@link InboxItem}s. */
public record Inbox(Sql sql) {
    /** @param token what makes it this message, however often it is sent */
    public void add(InboxItem item, String token) {
        int serial = (int) sql.number("select max(serial) from inbox where account = ?", item.account()) + 1;
        sql.update(
                "insert into inbox (account, serial, waiting, token, content) values (?, ?, ?, ?, ?)",
                item.account(),
                serial,
                item.outcome() == null ? 1 : 0,
                token,
                Json.write(item.numbered(serial)));
    }

    public Optional<InboxItem> withToken(String token) {
        return sql.first("select content from inbox where token = ?", Inbox::item, token);
    }

    public void close(InboxItem item, ChangeAuthor by, Text how) {
        sql.update(
                "update inbox set waiting = 0, content = ? where account = ? and serial = ?",
                Json.write(item.closed(by.when(), by.who(), how)),
                item.account(),
                item.serial());
    }

    /** @param when none once the mail server has refused the warning */
    public void markMailing(InboxItem item, @Nullable Instant when) {
        sql.update(
                "update inbox set content = ? where account = ? and serial = ?",
                Json.write(item.mailingAt(when)),
                item.account(),
                item.serial());
    }

    /** The newest first. */
    public List<InboxItem> of(String account) {
        return sql.list("select content from inbox where account = ? order by serial desc", Inbox::item, account);
    }

    /** @throws Refusal if there is no such item, or it has been dealt with */
    public InboxItem waiting(String account, int serial) {
        return of(account).stream()
                .filter(item -> item.serial() == serial && item.outcome() == null)
                .findFirst()
                .orElseThrow(() -> Refusal.of("inbox.not_waiting", account, serial));
    }

    /** By account, a page at a time. */
    public Iterable<InboxItem> waiting() {
        String query = "select distinct account from inbox where waiting = 1 and account > ? order by account";
        Iterable<String> accounts = Pages.flat(KeyPages.of(sql, "account", query));
        return Pages.flat(Pages.mapped(
                accounts,
                account -> of(account).stream()
                        .filter(item -> item.outcome() == null)
                        .toList()));
    }

    /** The caller sees to it that the next recovery file holds everything. */
    public void erase(String account) {
        sql.update("delete from inbox where account = ?", account);
    }

    private static InboxItem item(Columns row) throws SQLException {
        return Json.read(row.text("content"), InboxItem.class);
    }
}
