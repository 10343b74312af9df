@import pl.zdroj.platform.web.View
@import pl.zdroj.reports.customer.web.AccountScreens
@param View view
@param AccountScreens.CardRows page

@template.parts.card(view = view, heading = page.heading(), content = @`
  <p class="links">@template.parts.cell(view = view, value = page.adding())</p>
  @if(page.offersInvoice())
    @template.parts.form(form = view.form("/runs", "account", page.heading().id(), "date", page.today()), previewed = true, content = @`
      @template.parts.button(view = view, deed = "invoice")
    `)
  @endif
  @template.parts.tables(view = view, tables = page.tables())
  @if(page.heading().tab().equals("history"))
    @template.parts.form(form = view.form("/accounts/data", "id", page.heading().id()), style = "row download", content = @`
      @template.parts.button(view = view, deed = "personal_data", main = false)
    `)
  @endif
`)
