@import pl.zdroj.app.portal.web.Frame
@import pl.zdroj.platform.text.Text
@param Frame frame
@param Text page
@template.portal.layout(frame = frame, title = frame.say("portal.name"), content = @`
  <p class="note">${frame.text(page)}</p>
  @template.portal.unsent(frame = frame)
  <p><a href="/">${frame.say("portal.to_start")}</a></p>
`)
