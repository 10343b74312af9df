@import pl.zdroj.app.console.CommonScreens
@import pl.zdroj.platform.web.View
@import pl.zdroj.platform.text.Text
@param View view
@param CommonScreens.Trouble page

@template.parts.layout(view = view, title = Text.of("console.cannot"), content = @`
  <p class="note bad" role="alert">${view.text(page.why())}</p>
  @template.parts.links(view = view, links = page.ways())
`)
