@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@param Form form
@param Field field

<input type="hidden" name="was.${field.column()}" value="${field.value()}">
@if(field.options().isEmpty())
  @template.parts.input(form = form, name = "cell." + field.column(), type = field.type(), value = field.value(),
      required = field.required(), label = field.label(), hint = field.hint().orElse(null))
@else
  @template.parts.select(form = form, name = "cell." + field.column(), options = field.options(), value = field.value(),
      required = field.required(), label = field.label(), hint = field.hint().orElse(null))
@endif
