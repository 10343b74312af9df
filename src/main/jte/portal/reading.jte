@import pl.zdroj.app.portal.web.Frame
@import pl.zdroj.app.portal.SelfService
@param Frame frame
@param SelfService.Home page
@template.portal.layout(frame = frame, title = frame.say("portal.give_reading"), content = @`
  <p>${frame.say(page.meters().isEmpty() ? "portal.no_meter" : "portal.how_to_read")}</p>
  @for(SelfService.Dial dial : page.meters())
    !{String meter = dial.meter().id();}
    <h2>${frame.say("portal.meter", meter, frame.text(dial.meter().role()))}</h2>
    @if(dial.last().isPresent())
      <p class="quiet">${frame.say("portal.last_reading", dial.last().get().value(), dial.last().get().date())}</p>
    @endif
    @template.portal.form(frame = frame, action = "/reading", content = @`
      <input type="hidden" name="token" value="${frame.token()}">
      <input type="hidden" name="writer" value="${page.row().id()}">
      <input type="hidden" name="meter" value="${meter}">
      <label>${frame.say("portal.value")}
        <input name="value" inputmode="decimal" required maxlength="14" autocomplete="off" value="${frame.typed().apply("meter").equals(meter) ? frame.typed().apply("value") : ""}">
      </label>
      <button>${frame.say("portal.send")}</button>
      @if(frame.queries(meter))
        <button class="plain" name="insist" value="yes">${frame.say("portal.insist")}</button>
      @endif
    `)
  @endfor
`)
