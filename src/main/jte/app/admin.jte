@import java.util.ArrayList
@import java.util.List
@import pl.zdroj.app.console.AdminScreen
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@param View view
@param AdminScreen page

@template.parts.layout(view = view, title = Text.of("menu.admin"), content = @`
  @template.parts.table(view = view, table = page.users())
  <h2>${view.say("console.save_user")}</h2>
  <p class="quiet">${view.say("console.rights")}</p>
  !{Form form = view.form("/admin/users");}
  !{List<Field.Option> roles = new ArrayList<>(Field.Option.of("right.", List.of("viewer", "cashier", "operator", "admin", "reader")));}
  !{roles.add(0, new Field.Option("", Text.of("right.unchanged")));}
  @template.parts.form(form = form, content = @`
    @template.parts.input(form = form, name = "username")
    @template.parts.select(form = form, name = "right", options = roles)
    @template.parts.input(form = form, name = "routes", required = false)
    @template.parts.input(form = form, name = "password", type = "password", required = false, complete = "new-password")
    @template.parts.button(view = view, deed = "save")
  `)
  @template.parts.table(view = view, table = page.backups())
  @template.parts.form(form = view.form("/finance/backup"), content = @`
    @template.parts.button(view = view, deed = "backup", main = false)
  `)
`)
