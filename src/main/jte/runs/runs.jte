@import java.util.List
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.text.Words
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@import pl.zdroj.platform.web.WorkScreen
@import pl.zdroj.runs.jobs.web.RunTasks
@import pl.zdroj.runs.jobs.web.RunsScreen
@param View view
@param RunsScreen page

@template.parts.layout(view = view, title = Text.of("menu.runs"), refreshing = page.work().stream().anyMatch(WorkScreen::running), content = @`
  @if(page.unfinished().isPresent())
    !{var run = page.unfinished().get().run(); long issued = page.unfinished().get().issued().documents();}
    <p class="note bad">${view.say("console.unfinished", run.date(), run.request().action().label(), issued)} ${view.text(run.failure())}</p>
    @template.parts.form(form = view.form("/runs"), previewed = true, content = @`
      @template.parts.button(view = view, deed = "restart")
      @if(issued == 0)
        @template.parts.button(view = view, deed = "abandon", main = false)
      @endif
    `)
  @elseif(!page.running())
    !{Form form = view.form("/runs");}
    @template.parts.form(form = form, previewed = true, content = @`
      @template.parts.input(form = form, name = "date", type = "date", value = page.today(), label = Words.label("issued"))
      @template.parts.input(form = form, name = "route", required = false, label = Words.label("only_route"))
      @template.parts.input(form = form, name = "account", type = "account", required = false, label = Words.label("only_account"))
      @template.parts.input(form = form, name = "message", required = false, label = Words.label("message_to_customers"))
      @template.parts.button(view = view, deed = "start")
      @template.parts.button(view = view, deed = "remind", main = false)
      @template.parts.button(view = view, deed = "interest", main = false)
    `)
    @if(view.mayAct())
      <p class="quiet">${view.say("console.runs_intro")}</p>
    @endif
  @endif
  @for(WorkScreen work : page.work())
    <h2>${view.text(work.heading())}</h2>
    @template.parts.work(view = view, work = work)
  @endfor
  @if(page.last().isPresent())
    !{var last = page.last().get();}
    @if(last.stoppedAt().isPresent())
      <p class="note bad">${view.say("console.stopped_total")}</p>
    @endif
    @if(last.warnings() > 0)
      <h2>${view.say("console.warnings", last.run().date(), last.warnings())}</h2>
      @template.parts.notes(view = view, notes = page.warnings())
      @template.parts.links(view = view, links = List.of(RunTasks.link(last.run()).saying("console.all_warnings")))
    @endif
  @endif
  @template.parts.table(view = view, table = page.history())
`)
