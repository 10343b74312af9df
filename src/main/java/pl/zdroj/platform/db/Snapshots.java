package pl.zdroj.platform.db;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.codec.digest.DigestUtils;

/** Values kept by their hash. They never change, so each is read once. */
public final class Snapshots {
    private static final int REMEMBERED = 16;

    private final Sql sql;
    private final Map<String, Object> read = new ConcurrentHashMap<>();

    public Snapshots(Sql sql) {
        this.sql = sql;
    }

    public static String hash(Object value) {
        return DigestUtils.sha256Hex(Json.write(value));
    }

    public String save(Object value) {
        String hash = hash(value);
        if (sql.number("select count(*) from snapshot where hash = ?", hash) == 0) {
            sql.update("insert into snapshot (hash, content) values (?, ?)", hash, Json.pack(value));
        }
        return hash;
    }

    public <T> T load(String hash, Class<T> type) {
        if (read.size() > REMEMBERED) {
            read.clear();
        }
        return type.cast(read.computeIfAbsent(
                hash,
                absent -> sql.first(
                                "select content from snapshot where hash = ?",
                                row -> Json.unpack(row.bytes("content"), type),
                                hash)
                        .orElseThrow()));
    }
}
