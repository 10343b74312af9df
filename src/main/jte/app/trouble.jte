@import pl.zdroj.app.console.TroubleScreen
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.View
@param View view
@param TroubleScreen page

@template.parts.layout(view = view, title = Text.of("console.cannot"), content = @`
  <p class="note bad" role="alert">${view.text(page.why())}</p>
  @template.parts.links(view = view, links = page.ways())
`)
