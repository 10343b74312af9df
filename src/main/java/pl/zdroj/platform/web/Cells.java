package pl.zdroj.platform.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;

/** The kinds of {@link TableCell}, besides a link. */
public final class Cells {
    public static final TableCell EMPTY = new Value("");

    private Cells() {}

    /** Words, a figure or a time, which each person reads in their own language. */
    public static final class Value implements TableCell {
        public final Object value;

        private Value(@Nullable Object value) {
            this.value = requireNonNullElse(value, "");
        }

        /** Amounts and days stay what they are. */
        @Override
        public Object plain(View view) {
            if (value instanceof Volume volume) {
                return volume.m3();
            }
            return isFigure() || value instanceof LocalDate ? value : view.text(value);
        }

        @Override
        public Object sortKey(View view) {
            if (value instanceof DayRange days) {
                return days.first().toString();
            } else if (value instanceof Temporal) {
                return value.toString();
            } else if (value instanceof Money money) {
                return money.zloty();
            }
            return isFigure() ? new BigDecimal(plain(view).toString()) : TableCell.super.sortKey(view);
        }

        @Override
        public boolean isFigure() {
            return value instanceof Number || value instanceof Money || value instanceof Volume;
        }
    }

    public static TableCell of(@Nullable String text) {
        return new Value(text);
    }

    public static TableCell of(@Nullable Text words) {
        return new Value(words);
    }

    public static TableCell of(@Nullable Labelled word) {
        return new Value(word);
    }

    public static TableCell of(@Nullable Money amount) {
        return new Value(amount);
    }

    public static TableCell of(@Nullable Volume volume) {
        return new Value(volume);
    }

    public static TableCell of(@Nullable Number number) {
        return new Value(number);
    }

    public static TableCell of(@Nullable Temporal time) {
        return new Value(time);
    }

    public static TableCell of(@Nullable DayRange days) {
        return new Value(days);
    }

    /** For a value whose type is not known to the compiler. */
    public static TableCell any(@Nullable Object value) {
        if (value instanceof List<?> parts) {
            return new Parts(parts.stream().map(Cells::any).toList());
        }
        return value instanceof TableCell cell ? cell : new Value(value);
    }

    public record Badge(Tone tone, Text text) implements TableCell {
        @Override
        public Object plain(View view) {
            return view.text(text);
        }
    }

    /** A button that leads to a preview of what it would do. */
    public record Act(String action, String deed, Map<String, String> hidden) implements TableCell {}

    /** A link to a form, shown only to those who may send it. */
    public record Change(Link link) implements TableCell {}

    /** A box to tick, for a form elsewhere on the page. */
    public record Tick(String form, String name, String value) implements TableCell {}

    /** One under another. */
    public record Lines(List<?> lines) implements TableCell {
        @Override
        public Object plain(View view) {
            return any(lines).plain(view);
        }
    }

    /** Side by side. */
    public record Parts(List<? extends TableCell> parts) implements TableCell {
        @Override
        public Object plain(View view) {
            return parts.stream().map(part -> view.text(part.plain(view))).collect(joining(", "));
        }
    }
}
