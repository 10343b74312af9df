@import pl.zdroj.app.portal.web.Frame
@param Frame frame
@param Boolean page
@template.portal.layout(frame = frame, title = frame.say("portal.name"), content = @`
  <p>${frame.say("portal.intro")}</p>
  @template.portal.unsent(frame = frame)
  @if(page)
    <h2>${frame.say("portal.by_link")}</h2>
    @template.portal.form(frame = frame, action = "/login/link", content = @`
      <label>${frame.say("portal.account")} <input name="account" required maxlength="64" autocomplete="username"></label>
      <label>${frame.say("portal.email")} <input name="email" type="email" required maxlength="100" autocomplete="email"></label>
      <button>${frame.say("portal.send_link")}</button>
    `)
  @endif
  <h2>${frame.say("portal.by_code")}</h2>
  @template.portal.form(frame = frame, action = "/login/code", content = @`
    <label>${frame.say("portal.account")} <input name="account" required maxlength="64" autocomplete="username"></label>
    <label>${frame.say("portal.code")} <input name="code" required maxlength="20" autocomplete="off" autocapitalize="characters" spellcheck="false"></label>
    <button>${frame.say("portal.enter")}</button>
  `)
`)
