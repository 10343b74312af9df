@import pl.zdroj.app.console.GuideScreen
@import pl.zdroj.platform.web.View
@param View view
@param GuideScreen page

@template.parts.layout(view = view, title = page.title(), content = @`
  <article class="guide" lang="pl">$unsafe{page.html()}</article>
`)
