@import pl.zdroj.platform.web.View
@import pl.zdroj.reports.customer.web.AccountScreens
@param View view
@param AccountScreens.CardLedger page

@template.parts.card(view = view, heading = page.heading(), content = @`
  @template.parts.table(view = view, table = page.entries())
  @template.parts.panels(view = view, panels = page.panels())
`)
