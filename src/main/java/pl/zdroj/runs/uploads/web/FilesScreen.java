package pl.zdroj.runs.uploads.web;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;
import pl.zdroj.register.imports.ImportedFiles;

@Template("runs/files")
public record FilesScreen(List<Link> tabs, Optional<ImportedFiles> last, long largestBytes, Table rejected)
        implements Screen {}
