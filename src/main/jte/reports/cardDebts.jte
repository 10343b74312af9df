@import pl.zdroj.platform.web.View
@import pl.zdroj.reports.customer.web.AccountScreens
@param View view
@param AccountScreens.CardDebts page

@template.parts.card(view = view, heading = page.heading(), content = @`
  <p class="note"><strong>${view.label("step")}: ${view.text(page.debts().step().kind())}.</strong> ${view.text(page.debts().step().why())}</p>
  @template.parts.panels(view = view, panels = page.debts().panels())
  @template.parts.tables(view = view, tables = page.debts().tables())
`)
