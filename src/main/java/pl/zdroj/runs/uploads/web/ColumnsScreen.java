package pl.zdroj.runs.uploads.web;

import java.util.List;
import java.util.Map;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;
import pl.zdroj.register.imports.FileColumns;

@Template("runs/columns")
public record ColumnsScreen(
        String id, String file, FileColumns columns, Mapping mapping, List<Field.Option> options, List<Field> defaults)
        implements Screen {

    public List<Field.Option> meanings(FileColumns.Value value) {
        return Field.Option.orNone(
                Text.of("console.as_it_is"),
                value.choices().stream()
                        .map(word -> new Field.Option(word, Words.choice(value.column(), word)))
                        .toList());
    }

    public String meaningOf(FileColumns.Value value) {
        return mapping.values()
                .getOrDefault(value.column(), Map.of())
                .getOrDefault(Mapping.fold(value.text()), value.guess().orElse(""));
    }
}
