@import pl.zdroj.app.console.CommonScreens
@import pl.zdroj.platform.web.View
@param View view
@param CommonScreens.Guide page

@template.parts.layout(view = view, title = page.title(), content = @`
  <article class="guide" lang="pl">$unsafe{page.html()}</article>
`)
