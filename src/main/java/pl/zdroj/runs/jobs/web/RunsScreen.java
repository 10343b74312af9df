package pl.zdroj.runs.jobs.web;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;
import pl.zdroj.platform.web.WorkScreen;
import pl.zdroj.reports.runfolder.Overview;
import pl.zdroj.reports.runfolder.WorkHistory;

/** @param unfinished the run that is, if none is under way */
@Template("runs/runs")
public record RunsScreen(
        LocalDate today,
        List<WorkScreen> work,
        boolean running,
        Optional<Overview.RunState> unfinished,
        List<Text> warnings,
        Optional<WorkHistory.LastRun> last,
        Table history)
        implements Screen {}
