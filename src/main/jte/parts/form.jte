@import gg.jte.Content
@import pl.zdroj.platform.web.Form
@param Form form
@param Content content
@param boolean previewed = false
@param boolean upload = false
@param String next = ""
@param String id = null
@param String style = "row"

@if(form.isShown())
  <form id="${id}" class="${style}" method="post" action="${form.action()}" enctype="${upload ? "multipart/form-data" : null}">
    <input type="hidden" name="_csrf" value="${form.view().csrf()}">
    <input type="hidden" name="_form" value="${form.key()}">
    <input type="hidden" name="_back" value="${form.view().here()}">
    @if(!next.isEmpty())
      <input type="hidden" name="_next" value="${next}">
    @endif
    @if(previewed)
      <input type="hidden" name="review" value="yes">
    @endif
    @template.parts.hidden(values = form.hidden())
    ${content}
  </form>
@endif
