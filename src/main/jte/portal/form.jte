@import gg.jte.Content
@import pl.zdroj.app.portal.web.Frame
@param Frame frame
@param String action
@param Content content
<form method="post" action="${action}">
  <input type="hidden" name="_csrf" value="${frame.csrf()}">
  ${content}
</form>
