package pl.zdroj.testing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.invoicing.pdf.Polish.show;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvException;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what the program writes, without the program's own reader. */
public record Csv(List<Map<String, String>> rows) {
    public static Csv of(Path file) {
        return of(Disk.text(file));
    }

    public static Csv of(String text) {
        char separator = text.startsWith("\ufeff") ? ';' : ',';
        try (CSVReader reader = new CSVReaderBuilder(new StringReader(text.replace("\ufeff", "")))
                .withCSVParser(
                        new RFC4180ParserBuilder().withSeparator(separator).build())
                .build()) {
            List<String[]> lines = reader.readAll();
            List<Map<String, String>> rows = new ArrayList<>();
            for (String[] line : lines.subList(1, lines.size())) {
                Map<String, String> row = new LinkedHashMap<>();
                IntStream.range(0, line.length).forEach(i -> row.put(lines.get(0)[i], line[i]));
                rows.add(row);
            }
            return new Csv(rows);
        } catch (IOException | CsvException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Each row's given cells, joined by spaces. */
    public List<String> show(String... columns) {
        return rows.stream()
                .map(row -> Stream.of(columns)
                        .map(column -> requireNonNull(row.get(column), column))
                        .collect(joining(" ")))
                .toList();
    }

    public Csv where(String column, String value) {
        return new Csv(
                rows.stream().filter(row -> value.equals(row.get(column))).toList());
    }

    public BigDecimal sum(String column) {
        return show(column).stream()
                .map(cell -> new BigDecimal(cell.replace(',', '.')))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public String only(String column) {
        assertThat(rows).hasSize(1);
        return show(column).get(0);
    }
}
