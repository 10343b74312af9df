@import pl.zdroj.platform.web.View
@import pl.zdroj.reports.customer.MeterReadings
@import pl.zdroj.reports.customer.web.AccountScreens
@param View view
@param AccountScreens.CardReadings page

@template.parts.card(view = view, heading = page.heading(), content = @`
  @template.parts.chart(view = view, chart = page.use())
  @template.parts.table(view = view, table = page.readings())
  @template.parts.newReading(view = view, account = page.heading().id(), meters = MeterReadings.ids(page.heading().card().meters()))
`)
