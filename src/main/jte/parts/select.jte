@import java.util.List
@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@param Form form
@param String name
@param List<Field.Option> options
@param String value = ""
@param boolean required = false
@param Object label = null
@param Object hint = null

<label class="choice">
  <span class="${required ? "required" : "optional"}">${label == null ? form.view().label(name) : form.view().text(label)}</span>
  <select name="${name}" required="${required}">
    @for(Field.Option option : options)
      <option value="${option.value()}" selected="${option.value().equals(form.value(name, value))}">${form.view().text(option.text())}</option>
    @endfor
  </select>
  @if(hint != null)
    <small>${form.view().text(hint)}</small>
  @endif
</label>
