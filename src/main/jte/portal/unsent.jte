@import pl.zdroj.app.portal.web.Frame
@param Frame frame
@if(!frame.typed().apply("text").isEmpty())
  <label>${frame.say("portal.your_text")}
    <textarea readonly rows="7">${frame.typed().apply("text")}</textarea>
  </label>
@endif
