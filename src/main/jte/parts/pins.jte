@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.text.Words
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@import pl.zdroj.runs.changes.web.HoldScreens
@param View view
@param HoldScreens.Hold page

@if(view.mayAct() && !page.pins().isEmpty())
  <h2>${view.say("console.pins")}</h2>
  @for(HoldScreens.Pin pin : page.pins())
    !{var choice = pin.choice();}
    !{Form form = view.form("/holds/pin", "id", page.id(), "service", choice.service().code());}
    @template.parts.form(form = form, content = @`
      @template.parts.select(form = form, name = choice.service().code() + "_group", options = pin.groups(), value = choice.pinned(),
          label = choice.billedAs().isEmpty() ? null : Text.of("console.billed_as", Words.label(choice.service().code() + "_group"), choice.billedAs()))
      @template.parts.select(form = form, name = "from", options = pin.periods(), label = Words.label("pinned_from"))
      @template.parts.input(form = form, name = "reason")
      @template.parts.button(view = view, deed = "pin", main = false)
    `)
  @endfor
@endif
