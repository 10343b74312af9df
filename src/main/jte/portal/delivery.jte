@import pl.zdroj.tariffs.model.Delivery
@import pl.zdroj.app.portal.web.Frame
@import pl.zdroj.app.portal.SelfService
@param Frame frame
@param SelfService.Home page
@template.portal.layout(frame = frame, title = frame.say("portal.menu_delivery"), content = @`
  !{var contact = page.row().customer().contact();}
  <p>${frame.text(page.delivery())}</p>
  @if(contact.delivery() != Delivery.KSEF && !page.hasPayer())
    @template.portal.form(frame = frame, action = "/delivery", content = @`
      <input type="hidden" name="writer" value="${page.row().id()}">
      <label>${frame.say("portal.email_for_invoices")}
        <input name="email" type="email" required maxlength="100" autocomplete="email" value="${frame.typed().apply("email")}">
      </label>
      <button>${frame.say("portal.send_confirmation")}</button>
    `)
  @endif
  @if(contact.delivery() == Delivery.EMAIL)
    @template.portal.form(frame = frame, action = "/delivery", content = @`
      <input type="hidden" name="token" value="${frame.token()}">
      <button class="plain" name="do" value="withdraw">${frame.say("portal.withdraw")}</button>
    `)
  @endif
`)
