@import pl.zdroj.app.portal.web.Frame
@param Frame frame
@param String page
@template.portal.layout(frame = frame, title = frame.say("portal.name"), content = @`
  @template.portal.form(frame = frame, action = "/link", content = @`
    <input type="hidden" name="token" value="${frame.typed().apply("token")}">
    @if(!page.isEmpty())
      <p>${frame.say("portal.consent_words", page)}</p>
    @endif
    <button>${frame.say(page.isEmpty() ? "portal.enter" : "portal.agree")}</button>
  `)
`)
