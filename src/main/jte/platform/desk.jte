@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.DeskScreen
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@param View view
@param DeskScreen page

@template.parts.layout(view = view, title = page.title(), content = @`
  @template.parts.tabs(view = view, tabs = page.tabs())
  @if(page.day().isPresent())
    <form class="row" action="${view.path()}">
      @template.parts.input(form = view.form(view.path()), name = page.day().get().column(), type = page.day().get().type(), value = page.day().get().value())
      <button class="plain">${view.say("button.show")}</button>
    </form>
  @endif
  @if(!page.tiles().isEmpty())
    @template.parts.tiles(view = view, tiles = page.tiles())
  @endif
  @for(Text note : page.notes())
    <p class="note">${view.text(note)}</p>
  @endfor
  @if(!page.links().isEmpty())
    <p class="links">
      @for(Link link : page.links())
        <a href="${link.href()}">${view.text(link.text())}</a>
      @endfor
    </p>
  @endif
  @template.parts.panels(view = view, panels = page.panels())
  @template.parts.tables(view = view, tables = page.tables())
`)
