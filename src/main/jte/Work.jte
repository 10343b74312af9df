@import pl.zdroj.platform.web.View
@import pl.zdroj.app.console.WorkScreens
@import pl.zdroj.platform.text.Text
@param View view
@param WorkScreens.Work page

@template.parts.layout(view = view, title = page.heading(), refreshing = page.running(), content = @`
  @template.parts.work(view = view, work = page)
`)
