@import pl.zdroj.platform.web.Table
@import pl.zdroj.platform.web.TablesScreen
@import pl.zdroj.platform.web.View
@param View view
@param TablesScreen page

@template.parts.layout(view = view, title = page.title(), content = @`
  @template.parts.tabs(view = view, tabs = page.tabs())
  @if(page.intro().isPresent())
    <p class="quiet">${view.text(page.intro().get())}</p>
  @endif
  @for(Table table : page.tables())
    @template.parts.table(view = view, table = table, titled = page.tables().size() > 1)
  @endfor
`)
