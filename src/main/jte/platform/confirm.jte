@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.ConfirmScreen
@import pl.zdroj.platform.web.View
@param View view
@param ConfirmScreen page

@template.parts.layout(view = view, title = Text.of("console.check_and_confirm"), content = @`
  <p class="quiet">${view.say("console.nothing_yet")}</p>
  <div class="note plain">@template.parts.lines(view = view, lines = page.outlook().effects())</div>
  @template.parts.notes(view = view, notes = page.outlook().warnings())
  <form class="row" method="post" action="${page.action()}">
    <input type="hidden" name="_csrf" value="${view.csrf()}">
    @template.parts.hidden(values = page.replayed())
    @if(!page.outlook().questions().isEmpty())
      <div class="note bad widest">
        @template.parts.lines(view = view, lines = page.outlook().questions())
        <label class="tick"><input type="checkbox" required> ${view.say("proposal.checked")}</label>
      </div>
    @endif
    @if(page.needsReason())
      @template.parts.input(form = view.form(page.action()), name = "reason", value = page.reason())
    @else
      <input type="hidden" name="reason" value="${page.reason()}">
    @endif
    <button class="main">${view.text(page.button())}</button>
    <button class="plain" name="_cancel" formnovalidate>${view.say("button.back")}</button>
  </form>
`)
