@import pl.zdroj.platform.text.Words
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@import pl.zdroj.reports.customer.web.AccountScreens
@param View view
@param AccountScreens.CardLedger page

@template.parts.card(view = view, heading = page.heading(), content = @`
  @template.parts.table(view = view, table = page.entries())
  @if(view.mayAct() && page.heading().card().balance().signum() > 0)
    <h2>${view.say("console.write_off")}</h2>
    !{Form form = view.form("/accounts/entry", "id", page.heading().id());}
    @template.parts.form(form = form, previewed = true, content = @`
      @template.parts.select(form = form, name = "document", options = page.openDocuments())
      @template.parts.input(form = form, name = "amount", type = "number", required = false, label = Words.label("amount_or_all"))
      @template.parts.input(form = form, name = "date", type = "date", value = page.today())
      @template.parts.input(form = form, name = "reason")
      @template.parts.button(view = view, deed = "write_off")
    `)
  @endif
  @template.parts.panels(view = view, panels = page.panels())
`)
