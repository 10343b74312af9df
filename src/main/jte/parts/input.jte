@import pl.zdroj.platform.web.Form
@param Form form
@param String name
@param String type = "text"
@param Object value = ""
@param boolean required = true
@param Object label = null
@param Object hint = null
@param String complete = "off"

<%-- A browser's own number box goes by its locale, and drops what it cannot read. --%>
<label class="${name.endsWith("reason") || name.endsWith("name") || name.endsWith("address") ? "wide" : type}">
  <span class="${required ? "required" : "optional"}">${label == null ? form.view().label(name) : form.view().text(label)}</span>
  <input type="${type.equals("number") || type.equals("account") ? "text" : type}" name="${name}" value="${form.value(name, value)}"
         required="${required}" autocomplete="${complete}" inputmode="${type.equals("number") ? "decimal" : null}"
         data-account="${type.equals("account") ? "yes" : null}">
  @if(hint != null)
    <small>${form.view().text(hint)}</small>
  @endif
</label>
