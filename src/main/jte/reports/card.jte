@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@import pl.zdroj.reports.customer.web.AccountScreens
@param View view
@param AccountScreens.Card page

@template.parts.card(view = view, heading = page.heading(), content = @`
  @template.parts.facts(view = view, facts = page.facts())
  <p class="links">@template.parts.cell(view = view, value = page.heading().changes())</p>
  @template.parts.tables(view = view, tables = page.tables())
  @if(page.portal())
    @template.parts.form(form = view.form("/accounts/portal", "account", page.heading().id()), content = @`
      @template.parts.button(view = view, deed = "print_code", main = false)
      @template.parts.button(view = view, deed = "withdraw_code", main = false)
    `)
  @endif
  <h2>${view.say("console.notes")}</h2>
  !{Form form = view.form("/accounts/note", "id", page.heading().id());}
  @template.parts.form(form = form, content = @`
    <label class="widest">
      <span>${view.say("console.new_note")}</span>
      <input type="text" name="note" value="${form.value("note", "")}" required maxlength="2000" autocomplete="off">
    </label>
    @template.parts.button(view = view, deed = "add_note", main = false)
  `)
  @for(var note : page.heading().card().notes())
    <p><span class="quiet">${view.text(note.when())}, ${note.who()}:</span> ${note.text()}</p>
  @endfor
`)
