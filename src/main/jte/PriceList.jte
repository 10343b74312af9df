@import pl.zdroj.app.console.CommonScreens
@import pl.zdroj.platform.web.View
@import pl.zdroj.platform.text.Text
@param View view
@param CommonScreens.PriceList page

@template.parts.layout(view = view, title = Text.of("menu.tariffs"), content = @`
  @template.parts.tabs(view = view, tabs = page.tabs())
  <p class="links">@template.parts.cell(view = view, value = page.adding())</p>
  @template.parts.table(view = view, table = page.rows(), titled = false)
`)
