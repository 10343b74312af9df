package pl.zdroj.platform.db;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.collections4.IterableUtils;

/** A list of any length. It is fetched as it is gone through, and only while the reader has it. */
@FunctionalInterface
public interface Rows<T> {

    @FunctionalInterface
    interface Reader<T> {
        void read(Iterable<T> rows) throws IOException;
    }

    void to(Reader<T> reader) throws IOException;

    static <T> Rows<T> of(Iterable<T> rows) {
        return reader -> reader.read(rows);
    }

    default Rows<T> where(Predicate<T> wanted) {
        return reader -> to(rows -> reader.read(IterableUtils.filteredIterable(rows, wanted::test)));
    }

    default List<T> first(int most) throws IOException {
        List<T> first = new ArrayList<>();
        to(rows -> IterableUtils.boundedIterable(rows, most).forEach(first::add));
        return first;
    }
}
