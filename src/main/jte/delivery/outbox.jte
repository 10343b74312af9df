@import pl.zdroj.delivery.outbox.web.OutboxScreen
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.View
@param View view
@param OutboxScreen page

@template.parts.layout(view = view, title = Text.of("menu.outbox"), content = @`
  @template.parts.tabs(view = view, tabs = page.lists())
  @template.parts.notes(view = view, notes = page.deadline().stream().toList())
  @template.parts.form(form = view.form("/outbox/send"), previewed = true, content = @`
    @template.parts.button(view = view, deed = "send")
  `)
  @template.parts.tables(view = view, tables = page.tables())
  @if(view.mayAct())
    <h2>${view.say("console.upo")}</h2>
    <p class="quiet">${view.say("console.upo_intro")}</p>
    @template.parts.form(form = view.form("/outbox/receipt"), upload = true, content = @`
      <label class="wide"><span class="required">${view.label("file")}</span><input type="file" name="file" accept=".xml" required></label>
      @template.parts.button(view = view, deed = "upo", main = false)
    `)
  @endif
`)
