@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.View
@import pl.zdroj.runs.preview.web.PreviewScreen
@param View view
@param PreviewScreen page

@template.parts.layout(view = view, title = Text.of("console.preview_of", page.title()), content = @`
  <p class="quiet">${view.say("console.nothing_yet")}</p>
  @template.parts.tiles(view = view, tiles = page.tiles())
  @template.parts.notes(view = view, notes = page.notes(), tone = "plain")
  @template.parts.form(form = view.form("/tasks/" + page.id()), content = @`
    @if(page.wildTotal().isPresent())
      <label class="tick note bad"><input type="checkbox" name="accept" value="yes" required> ${view.say("console.accept_total", page.wildTotal().get())}</label>
    @endif
    @if(page.button().isPresent())
      <button class="main">${view.text(page.button().get())}</button>
    @endif
    <a href="/tasks/${page.id()}/back">${view.say("button.back")}</a>
    @template.parts.cell(view = view, value = page.links())
  `)
  @template.parts.tables(view = view, tables = page.tables(), evenEmpty = false)
`)
