@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.View
@import pl.zdroj.runs.jobs.web.RunScreen
@param View view
@param RunScreen page

!{var run = page.state().run();}
@template.parts.layout(view = view, title = Text.of("console.run", run.date(), run.request().action().label(), page.state().state().label()), content = @`
  @if(run.failure() != null)
    <p class="note bad">${view.text(run.failure())}</p>
  @endif
  @template.parts.tiles(view = view, tiles = page.tiles())
  @template.parts.links(view = view, links = page.links())
  @template.parts.tables(view = view, tables = page.tables())
`)
