@import pl.zdroj.app.portal.web.Frame
@import pl.zdroj.app.portal.CustomerRequests
@import pl.zdroj.app.portal.SelfService
@param Frame frame
@param SelfService.Home page
@template.portal.layout(frame = frame, title = frame.say("portal.write"), content = @`
  @template.portal.form(frame = frame, action = "/write", content = @`
    <input type="hidden" name="token" value="${frame.token()}">
    <input type="hidden" name="writer" value="${page.row().id()}">
    <label>${frame.say("portal.about")}
      <select name="kind">
        <option value="complaint">${frame.say("portal.complaint")}</option>
        @if(page.balance().signum() < 0)
          <option value="refund" selected="${frame.typed().apply("kind").equals("refund")}">${frame.say("portal.refund", page.balance().abs())}</option>
          <option value="refund_at_desk" selected="${frame.typed().apply("kind").equals("refund_at_desk")}">${frame.say("portal.refund_at_desk", page.balance().abs())}</option>
        @endif
      </select>
    </label>
    @if(page.balance().signum() < 0)
      <label>${frame.say("portal.refund_account")}
        <input name="bank_account" inputmode="numeric" autocomplete="off" maxlength="40" value="${frame.typed().apply("bank_account")}">
      </label>
      <p class="quiet">${frame.say("portal.refund_account_hint")}</p>
    @endif
    <label>${frame.say("portal.text")}
      <textarea name="text" required="${page.balance().signum() >= 0}" rows="7" maxlength="${CustomerRequests.LONGEST_TEXT}">${frame.typed().apply("text")}</textarea>
    </label>
    <p class="quiet">${frame.say("portal.text_hint")}</p>
    <button>${frame.say("portal.send")}</button>
  `)
`)
