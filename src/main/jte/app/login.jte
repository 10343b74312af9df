@import pl.zdroj.app.console.LoginScreen
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@param View view
@param LoginScreen page

@template.parts.layout(view = view, title = view.utility(), content = @`
  @template.parts.notes(view = view, notes = page.word().stream().toList(), tone = page.tone().code())
  !{Form form = view.form("/login");}
  @template.parts.form(form = form, style = "column", content = @`
    @template.parts.input(form = form, name = "username", complete = "username")
    @template.parts.input(form = form, name = "password", type = "password", complete = "current-password")
    @template.parts.button(view = view, deed = "login")
  `)
`)
