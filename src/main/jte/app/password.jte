@import pl.zdroj.app.console.PasswordScreen
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@param View view
@param PasswordScreen page

@template.parts.layout(view = view, title = Text.of("console.own_password"), content = @`
  !{Form form = view.form("/password");}
  @template.parts.form(form = form, style = "column", content = @`
    @template.parts.input(form = form, name = "old_password", type = "password", complete = "current-password")
    @template.parts.input(form = form, name = "new_password", type = "password", complete = "new-password", hint = Text.of("hint.new_password"))
    @template.parts.input(form = form, name = "password_again", type = "password", complete = "new-password")
    @template.parts.button(view = view, deed = "save")
  `)
`)
