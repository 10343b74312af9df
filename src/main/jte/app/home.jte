@import pl.zdroj.app.console.HomeScreen
@import pl.zdroj.app.console.ToDo
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.View
@param View view
@param HomeScreen page

@template.parts.layout(view = view, title = Text.of("console.to_do", page.today()), searching = true, content = @`
  @template.parts.notes(view = view, notes = page.alarms(), tone = "bad")
  @if(page.tasks().isEmpty())
    <p class="note good">${view.say("console.nothing_to_do")}</p>
  @else
    <ul class="todo">
      @for(ToDo task : page.tasks())
        <li class="${task.tone().code()}">
          <a href="${task.link().href()}"><b>${task.count()}</b> <strong>${view.text(task.link().text())}</strong> <span>${view.text(task.text())}</span></a>
        </li>
      @endfor
    </ul>
  @endif
  @if(view.mayAct())
    <h2>${view.say("console.everyday")}</h2>
    <p class="links">
      <a class="button" href="/files">${view.say("console.uploading")}</a>
      <a class="button" href="/readings">${view.say("console.type_readings")}</a>
      <a class="button" href="/runs">${view.say("console.issue_invoices")}</a>
      <a class="button" href="/accounts/new">${view.say("add.accounts")}</a>
    </p>
  @endif
  @for(Text note : page.notes())
    <p class="quiet">${view.text(note)}</p>
  @endfor
`)
