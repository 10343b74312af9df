@import pl.zdroj.platform.web.View
@import pl.zdroj.platform.web.WorkScreen
@param View view
@param WorkScreen page

@template.parts.layout(view = view, title = page.heading(), refreshing = page.running(), content = @`
  @template.parts.work(view = view, work = page)
`)
