@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.View
@import pl.zdroj.receivables.payments.web.PaymentScreen
@param View view
@param PaymentScreen page

@template.parts.layout(view = view, title = Text.of("console.payment", page.booked().payment().amount(), page.booked().payment().date()), content = @`
  @template.parts.facts(view = view, facts = page.facts())
  @if(page.booked().state().isSuspense())
    <p class="note warning">${view.text(page.booked().message())}</p>
  @else
    <p class="links"><a href="/payments">${view.say("report.suspense")}</a></p>
  @endif
  @template.parts.panels(view = view, panels = page.panels())
  @template.parts.tables(view = view, tables = page.tables())
`)
