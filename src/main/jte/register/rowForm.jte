@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.View
@import pl.zdroj.register.edits.web.RowScreen
@param View view
@param RowScreen page

@template.parts.layout(view = view, title = page.title(), content = @`
  @if(page.intro().isPresent())
    <p class="quiet">${view.text(page.intro().get())}</p>
  @endif
  @if(!page.form().isShown())
    <p class="note warning">${view.say("console.forbidden")}</p>
  @endif
  @template.parts.form(form = page.form(), previewed = page.previewed(), next = page.back(), style = "sections", content = @`
    @for(Field.Section section : page.sections())
      <details open="${section.open()}">
        <summary>${view.text(section.title())}</summary>
        <div class="fields">
          @for(Field field : section.fields())
            @template.parts.field(form = page.form(), field = field)
          @endfor
        </div>
      </details>
    @endfor
    <div class="row last">
      @template.parts.input(form = page.form(), name = "reason", required = false)
      @template.parts.button(view = view, deed = page.previewed() ? "next" : "save")
      <a href="${page.back()}">${view.say("button.back")}</a>
    </div>
  `)
`)
