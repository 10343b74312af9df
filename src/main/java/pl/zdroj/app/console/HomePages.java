package pl.zdroj.app.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.app.inbox.InboxService;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Flash;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.reports.runfolder.Overview;
import pl.zdroj.reports.runfolder.UtilityStatus;
import pl.zdroj.reports.runfolder.WorkHistory;

/** What needs doing, and the log of what people have done. */
@Controller
record HomePages(
        Flash.Keeper flashes,
        WorkingDate workingDate,
        UtilityStatus utilityStatus,
        InboxService inboxService,
        ToDoList toDoList,
        ScheduledRuns schedule,
        WorkHistory workHistory) {

    @GetMapping("/")
    ResponseEntity<?> home(PageRequest request) throws IOException {
        if (!request.routes().isEmpty()) {
            return PageRequest.goTo("/reader");
        }
        Optional<String> resumed = flashes.waiting(request.http)
                .filter(flash -> flash.resumes() && !flash.address().matches("/(?:\\?.*)?"))
                .map(Flash::address);
        if (resumed.isPresent()) {
            return PageRequest.goTo(resumed.get());
        }
        Overview overview = utilityStatus.overview(1);
        InboxService.Tally inbox = inboxService.tally();
        List<Text> alarms = new ArrayList<>(toDoList.alarms(overview, inbox));
        schedule.last()
                .filter(ScheduledRuns.Last::failed)
                .ifPresent(failed -> alarms.add(Text.of("console.schedule_failed")));
        List<Text> notes = new ArrayList<>();
        overview.runs()
                .forEach(last -> notes.add(Text.of(
                        "console.last_run",
                        last.run().date(),
                        last.run().request().action().label(),
                        last.issued().documents(),
                        last.issued().gross(),
                        last.state().label())));
        schedule.next()
                .ifPresent(time -> notes.add(Text.of("console.next_run", time.toLocalDate(), time.toLocalTime())));
        return request.show(new HomeScreen(workingDate.get(), toDoList.tasks(overview, inbox), alarms, notes));
    }

    @GetMapping("/log")
    ResponseEntity<?> log(PageRequest request) throws IOException {
        Table acts = new TableOf<>("acts", workHistory.acts())
                .cell("when", act -> Cells.of(act.author().when()))
                .text("who", act -> act.author().who())
                .words("what", act -> Words.act(act.what()))
                .text("subject", AuditLog.Act::subject)
                .text("reason", act -> Words.reason(act.author().why()))
                .continuingAfter(AuditLog.Act::id)
                .shown(request);
        return request.show(new TablesScreen(Text.of("menu.log"), List.of(), Optional.empty(), List.of(acts)));
    }
}
