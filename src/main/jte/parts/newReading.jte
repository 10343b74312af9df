@import java.util.List
@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@param View view
@param String account
@param List<String> meters

@if(view.mayAct() && !meters.isEmpty())
  <h2>${view.say("console.new_reading")}</h2>
  <p class="quiet">${view.say("console.new_reading_intro")}</p>
  !{Form form = view.form("/holds/reading", "id", account);}
  @template.parts.form(form = form, content = @`
    @template.parts.select(form = form, name = "meter", options = Field.Option.plain(meters))
    @template.parts.reading(form = form)
  `)
@endif
