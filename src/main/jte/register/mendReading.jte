@import java.util.List
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@import pl.zdroj.register.readings.web.MendReadingScreen
@param View view
@param MendReadingScreen page

@template.parts.layout(view = view, title = Text.of("console.mend_reading", page.meter(), page.reading().date()), content = @`
  <p class="quiet">${view.say("console.mend_reading_intro")}</p>
  !{Form form = view.form("/holds/reading", "id", page.account(), "meter", page.meter(), "wrong", page.reading().date());}
  @template.parts.form(form = form, next = Link.hold(page.account()).href(), content = @`
    @template.parts.reading(form = form, date = page.reading().date(), value = page.value(), status = page.reading().status().code(), quantity = page.quantity())
  `)
  @template.parts.links(view = view, links = List.of(Link.account(page.account()).saying("console.open_account")))
`)
