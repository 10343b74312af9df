@import java.util.List
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@import pl.zdroj.reports.customer.web.AccountScreens
@param View view
@param AccountScreens.Document page

@template.parts.layout(view = view, title = page.number(), content = @`
  @template.parts.facts(view = view, facts = page.facts())
  @template.parts.links(view = view, links = page.links())
  @template.parts.tables(view = view, tables = page.deliveries().stream().toList())
  @if(page.cancellation().isPresent())
    !{var unbilled = page.cancellation().get(); Form answer = view.form("/holds/correct", "id", page.account(), "number", page.number(), "about", "unbilled");}
    <p class="note ${unbilled.isOpen() ? "warning" : "plain"}">${view.text(unbilled.message())}</p>
    @template.parts.form(form = answer, previewed = true, content = @`
      @template.parts.input(form = answer, name = "reason")
      @template.parts.button(view = view, deed = "rebill", main = unbilled.isOpen())
      @if(unbilled.isOpen())
        @template.parts.button(view = view, deed = "give_up", main = false)
      @endif
    `)
  @endif
  @if(page.correctable() && view.mayAct())
    <h2>${view.say("console.correcting")}</h2>
    !{Form form = view.form("/holds/correct", "id", page.account(), "number", page.number());}
    @if(page.old().isEmpty())
      <p class="quiet">${view.say("console.correcting_intro")} @template.parts.cell(view = view, value = Link.hold(page.account()).saying("console.bill_or_correct"))</p>
    @endif
    @template.parts.form(form = form, previewed = true, content = @`
      @for(var line : page.old())
        @template.parts.input(form = form, name = "quantity." + line.position(), type = "number", required = false,
            label = Text.of("console.right_quantity", line.position(), line.kind().label(), line.quantity()))
      @endfor
      @template.parts.reasons(form = form)
      <div class="row">
        @for(String deed : page.old().isEmpty() ? List.of("correct_buyer", "reissue") : List.of("correct_old", "cancel"))
          @template.parts.button(view = view, deed = deed, main = false)
        @endfor
      </div>
    `)
    @if(page.old().isEmpty() && page.cancellation().isEmpty())
      <h2>${view.say("cancelled.cancelling")}</h2>
      !{Form cancel = view.form("/holds/correct", "id", page.account(), "number", page.number(), "about", "cancelling");}
      @template.parts.form(form = cancel, previewed = true, content = @`
        @template.parts.reasons(form = cancel)
        @template.parts.select(form = cancel, name = "afterwards", required = true,
            options = Field.Option.orNone(Text.plain(""), Field.Option.of("afterwards.", List.of("rebill", "give_up", "later"))))
        @template.parts.button(view = view, deed = "cancel", main = false)
      `)
    @endif
  @endif
  @for(var section : page.working().sections())
    <h2>${view.text(section.heading())}</h2>
    @template.parts.lines(view = view, lines = section.sentences())
  @endfor
`)
