package pl.zdroj.register.radio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Encodings;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Lines;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.register.imports.DiskSort;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.InputFile;
import pl.zdroj.register.imports.RowContent;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads the JSON lines of wmbusmeters. The telegrams of all files are sorted by meter and time, and then sifted. */
public final class Telegrams {
    private static final List<String> ALARM_FIELDS = List.of("status", "current_status", "current_alarms");
    private static final Set<String> NO_ALARM =
            Set.of("", "OK", "NO_ALARM", "NO_ALARMS", "NONE", "NULL", "SUMMER_TIME");
    private static final Pattern ID = Pattern.compile("[\\p{Alnum}._-]{1,64}");
    private static final Pattern ID_IN_BROKEN_LINE = Pattern.compile("\"id\" *: *\"(" + ID + ")\"");
    /** ISO 8601, with the offset in any of its forms. Without one it is UTC, as wmbusmeters keeps it. */
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .appendPattern("[XXX][X]")
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2999;

    private final DiskSort spool;
    private final Consumer<IncomingRow> rows;
    private final List<InputFile> files = new ArrayList<>();

    public Telegrams(Path work, Consumer<IncomingRow> rows) {
        this.spool = new DiskSort(work);
        this.rows = rows;
    }

    /** @param total none in a telegram that carries only a status */
    record Telegram(
            String meter,
            Instant time,
            InputFile file,
            long line,
            @Nullable Volume total,
            List<String> alarms) {
        LocalDate day() {
            return LocalDate.ofInstant(time, Days.POLAND);
        }
    }

    public static boolean isNamedAsSuch(Path file) {
        return List.of("jsonl", "ndjson", "json", "log").contains(FileNames.extension(file));
    }

    public static boolean areIn(Path file) {
        if (isNamedAsSuch(file)) {
            return true;
        }
        try (Reader reader = Encodings.open(file, UTF_8)) {
            return reader.read() == '{';
        } catch (IOException unreadable) {
            // Reading it as a table will say why.
            return false;
        }
    }

    /** Returns any warning about the file. */
    public List<Text> read(InputFile file) {
        files.add(file);
        JsonLog log = new JsonLog(object -> read(file, object));
        try (Lines lines = new Lines(Encodings.open(file.path(), Encodings.of(file.path())), file.name())) {
            for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
                log.add(line);
            }
            long others = log.finish();
            return others == 0 ? List.of() : List.of(Text.of("radio.other_lines", file.name(), others));
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", file.name(), Causes.of(e));
        }
    }

    private void read(InputFile file, Lines.Line line) {
        try {
            JsonNode json = json(line.text());
            String meter = text(json, "id");
            if (!ID.matcher(meter).matches() || !json.path("id").isString()) {
                throw new BadCell("id", Text.of("radio.no_id"));
            }
            String when = DiskSort.sortable(time(text(json, "timestamp")).getEpochSecond());
            spool.add(String.join(
                    "\t",
                    meter,
                    when,
                    DiskSort.sortable(files.size() - 1L),
                    DiskSort.sortable(line.number()),
                    total(json),
                    alarms(json)));
        } catch (BadCell bad) {
            Matcher id = ID_IN_BROKEN_LINE.matcher(line.text());
            rows.accept(new IncomingRow(
                    id.find() ? id.group(1) : "",
                    IncomingRow.NO_KEY,
                    file,
                    line.number(),
                    new RowContent.Unreadable(bad.column(), bad.reason(), false)));
        }
    }

    private static JsonNode json(String line) {
        try {
            return Json.tree(line);
        } catch (JacksonException | NumberFormatException notJson) {
            throw new BadCell("", Text.of("radio.not_json"));
        }
    }

    private static String text(JsonNode json, String field) {
        JsonNode value = json.path(field);
        return value.isString() || value.isNumber() ? value.asString() : "";
    }

    private static Instant time(String text) {
        Optional<OffsetDateTime> time;
        try {
            time = Optional.of(OffsetDateTime.parse(text.strip().replace(' ', 'T'), TIME));
        } catch (DateTimeParseException notATime) {
            time = Optional.empty();
        }
        return time.filter(moment -> moment.getYear() >= FIRST_YEAR && moment.getYear() <= LAST_YEAR)
                .orElseThrow(() -> new BadCell("timestamp", Text.of("radio.bad_time", StringUtils.left(text, 40))))
                .toInstant();
    }

    private static String total(JsonNode json) {
        String text = text(json, "total_m3");
        if (text.isEmpty()) {
            return "";
        }
        BigDecimal total = Numbers.parse(text)
                .orElseThrow(() -> new BadCell("total_m3", Text.of("cell.not_a_number", StringUtils.left(text, 40))));
        if (total.signum() < 0) {
            throw new BadCell("total_m3", Text.of("cell.negative", text));
        }
        return total.toPlainString();
    }

    private static String alarms(JsonNode json) {
        return ALARM_FIELDS.stream()
                .flatMap(field ->
                        Stream.of(text(json, field).toUpperCase(Locale.ROOT).split("[^A-Z0-9_]+", 20)))
                .filter(alarm -> !NO_ALARM.contains(alarm) && alarm.matches("\\w{1,60}"))
                .distinct()
                .collect(joining(" "));
    }

    /** Passes on one reading for each meter and day. */
    public void finish() throws IOException {
        if (spool.count() == 0) {
            return;
        }
        TelegramFilter filter = new TelegramFilter(rows);
        try (BufferedReader lines = Files.newBufferedReader(spool.sorted().join())) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] parts = line.split("\t", -1);
                filter.add(new Telegram(
                        parts[0],
                        Instant.ofEpochSecond(Long.parseLong(parts[1])),
                        files.get(Integer.parseInt(parts[2])),
                        Long.parseLong(parts[3]),
                        parts[4].isEmpty() ? null : Volume.rounded(Ratio.of(new BigDecimal(parts[4]))),
                        List.of(StringUtils.split(parts[5]))));
            }
        }
        filter.endMeter();
    }
}
