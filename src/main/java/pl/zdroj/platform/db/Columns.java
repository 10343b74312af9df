package pl.zdroj.platform.db;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;

/** The current row of a query, in the project's own types. */
public record Columns(ResultSet results) {
    public String text(String column) throws SQLException {
        return requireNonNull(results.getString(column), column);
    }

    public @Nullable String textOrNull(String column) throws SQLException {
        return results.getString(column);
    }

    public long number(String column) throws SQLException {
        return results.getLong(column);
    }

    public boolean flag(String column) throws SQLException {
        return results.getBoolean(column);
    }

    public Money money(String column) throws SQLException {
        return new Money(requireNonNullElse(results.getBigDecimal(column), BigDecimal.ZERO));
    }

    public BigDecimal decimal(String column) throws SQLException {
        return requireNonNull(results.getBigDecimal(column), column);
    }

    public LocalDate date(String column) throws SQLException {
        return requireNonNull(dateOrNull(column), column);
    }

    public @Nullable LocalDate dateOrNull(String column) throws SQLException {
        return results.getObject(column, LocalDate.class);
    }

    public byte[] bytes(String column) throws SQLException {
        return requireNonNull(results.getBytes(column), column);
    }

    public <K extends Enum<K> & Keyword> K keyword(String column, Class<K> type) throws SQLException {
        return Keyword.of(type, text(column));
    }

    public Text message() throws SQLException {
        return new Text(text("message_pl"), text("message_en"));
    }
}
