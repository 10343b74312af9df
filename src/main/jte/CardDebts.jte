@import pl.zdroj.reports.customer.web.AccountScreens
@import pl.zdroj.platform.web.View
@param View view
@param AccountScreens.CardDebts page

@template.parts.card(view = view, heading = page.heading(), content = @`
  <p class="note"><strong>${view.label("step")}: ${view.text(page.step().kind())}.</strong> ${view.text(page.step().why())}</p>
  @template.parts.panels(view = view, panels = page.panels())
  @template.parts.tables(view = view, tables = page.tables())
`)
