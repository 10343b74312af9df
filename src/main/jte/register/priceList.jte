@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.View
@import pl.zdroj.register.edits.web.PriceListScreen
@param View view
@param PriceListScreen page

@template.parts.layout(view = view, title = Text.of("menu.tariffs"), content = @`
  @template.parts.tabs(view = view, tabs = page.tabs())
  <p class="links">@template.parts.cell(view = view, value = page.adding())</p>
  @template.parts.table(view = view, table = page.rows(), titled = false)
`)
