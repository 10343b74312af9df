@import pl.zdroj.console.internal.Form
@import pl.zdroj.console.internal.View
@import pl.zdroj.console.internal.WorkScreens
@import pl.zdroj.text.Text
@param View view
@param WorkScreens.Payment page

@template.parts.layout(view = view, title = Text.of("console.payment", page.booked().payment().amount(), page.booked().payment().date()), content = @`
  @template.parts.facts(view = view, facts = page.facts())
  @if(page.booked().state().isSuspense())
    <p class="note warning">${view.text(page.booked().message())}</p>
    !{Form form = view.form("/payments", "id", page.booked().id());}
    @template.parts.form(form = form, previewed = true, next = "/payments", content = @`
      @template.parts.input(form = form, name = "account", type = "account", required = false)
      @template.parts.input(form = form, name = "document", required = false)
      @template.parts.button(view = view, deed = "assign")
      @template.parts.button(view = view, deed = "dismiss", main = false)
    `)
  @endif
`)
