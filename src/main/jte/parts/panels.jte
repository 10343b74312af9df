@import java.util.List
@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Panel
@import pl.zdroj.platform.web.View
@import pl.zdroj.platform.text.Words
@param View view
@param List<Panel> panels

@for(Panel panel : panels)
  @if(panel.form().isShown())
    <details open="${panel.isOpen()}">
      <summary>${view.say("panel." + panel.name())}</summary>
      @if(Words.message("panel." + panel.name() + ".why").isPresent())
        <p class="quiet">${view.say("panel." + panel.name() + ".why")}</p>
      @endif
      @template.parts.form(form = panel.form(), previewed = true, next = panel.next(), content = @`
        @for(Field field : panel.fields())
          @if(!field.options().isEmpty())
            @template.parts.select(form = panel.form(), name = field.column(), options = field.options(), label = field.label())
          @elseif(field.type().equals("lines"))
            <label class="widest">
              <span class="required">${view.text(field.label())}</span>
              <textarea name="${field.column()}" rows="8" required>${panel.form().value(field.column(), "")}</textarea>
            </label>
          @else
            @template.parts.input(form = panel.form(), name = field.column(), type = field.type(), value = field.value(), required = field.required(), label = field.label())
          @endif
        @endfor
        @for(String deed : panel.deeds())
          @template.parts.button(view = view, deed = deed, main = deed.equals(panel.deeds().get(0)))
        @endfor
      `)
    </details>
  @endif
@endfor
