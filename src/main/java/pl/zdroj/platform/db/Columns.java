package pl.zdroj.platform.db;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.core.SingleColumnRowMapper;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;

/** The current row of a query, in the project's own types. */
public record Columns(ResultSet results) {
    /** Rows as records, by the names of their components; or the only column, as a plain value. */
    public static <T> Sql.Mapper<T> as(Class<T> type) {
        DefaultConversionService conversions = new DefaultConversionService();
        conversions.addConverter(BigDecimal.class, Money.class, Money::new);
        conversions.addConverterFactory(new Keywords());
        RowMapper<? extends @Nullable T> mapper = type.isRecord() && type != Money.class
                ? new SimplePropertyRowMapper<>(type, conversions)
                : SingleColumnRowMapper.newInstance(type, conversions);
        return row -> requireNonNull(mapper.mapRow(row.results, 0));
    }

    /** The stored record that is the only column. */
    public static <T> Sql.Mapper<T> json(Class<T> type) {
        return row -> Json.read(row.results.getString(1), type);
    }

    private static final class Keywords implements ConverterFactory<String, Enum<?>> {
        @Override
        public <K extends Enum<?>> Converter<String, K> getConverter(Class<K> type) {
            return code -> Stream.of(type.getEnumConstants())
                    .filter(word -> word.name().equalsIgnoreCase(code))
                    .findFirst()
                    .orElseThrow();
        }
    }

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
