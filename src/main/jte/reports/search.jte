@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.Cells
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@import pl.zdroj.reports.customer.web.AccountScreens
@param View view
@param AccountScreens.Search page

@template.parts.layout(view = view, title = page.query().isEmpty() ? Text.of("menu.accounts") : Text.of("console.found_for", page.query()), searching = true, content = @`
  <p class="links">@template.parts.cell(view = view, value = new Cells.Change(new Link("/accounts/new", Text.of("add.accounts"))))</p>
  @template.parts.table(view = view, table = page.found(), titled = false)
`)
