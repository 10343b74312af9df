package pl.zdroj.runs.jobs.web;

import java.util.List;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;
import pl.zdroj.reports.runfolder.Overview;

@Template("runs/runResult")
public record RunScreen(Overview.RunState state, List<Fact> tiles, List<Link> links, List<Table> tables)
        implements Screen {}
