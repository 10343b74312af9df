package pl.zdroj.platform.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows of cells, before any of them has a meaning. */
interface Grid extends Closeable {
    /** The next row, or none after the last. */
    @Nullable
    RawRow next() throws IOException;

    /** One way to see a file as a grid: by a separator, or by a sheet. */
    interface View {
        Grid open() throws IOException;

        /** The decimal mark that this kind of file uses unless it shows otherwise. */
        char decimalMark();

        /** The sheet's name, or none for a text file. */
        @Nullable
        String sheet();

        /** The same, but a row of so many cells may have quotation marks that nobody has doubled. */
        default View withStrayQuotes(int cells) {
            return this;
        }

        /** None in a text file. */
        default MergedCells merged() throws IOException {
            return MergedCells.NONE;
        }
    }
}
