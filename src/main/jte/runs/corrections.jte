@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@import pl.zdroj.runs.changes.web.HoldScreens
@param View view
@param HoldScreens.Corrections page

@template.parts.layout(view = view, title = Text.of("menu.holds"), content = @`
  @template.parts.tabs(view = view, tabs = page.tabs())
  <p class="quiet">${view.say("console.corrections_intro")}</p>
  !{Form form = view.form("/holds/correct");}
  @template.parts.form(form = form, id = "batch", previewed = true, content = @`
    @template.parts.reasons(form = form)
    @template.parts.button(view = view, deed = "correct_chosen")
    @template.parts.button(view = view, deed = "correct_all", main = false)
  `)
  @template.parts.table(view = view, table = page.waiting(), titled = false)
`)
