@import pl.zdroj.rating.account.Place
@import pl.zdroj.app.portal.web.Frame
@import pl.zdroj.app.portal.SelfService
@param Frame frame
@param SelfService.Home page
@template.portal.layout(frame = frame, title = page.row().buyer().premises().name(), content = @`
  <p class="quiet">${frame.say("portal.whose", page.row().id(), Place.of(page.row()).line())}</p>
  <section class="balance">
    @if(page.hasPayer() && page.whole() && page.balance().signum() == 0)
      <h2>${frame.say("portal.payer_pays")}</h2>
    @elseif(page.whole() || page.balance().signum() > 0)
      <h2>${frame.say(page.balance().signum() > 0 ? "portal.to_pay" : page.balance().signum() < 0 ? "portal.overpaid" : "portal.settled")}</h2>
      <p class="figure">${frame.say("portal.zloty", page.balance().abs())}</p>
    @else
      <h2>${frame.say("portal.ask_office")}</h2>
    @endif
    @if(page.hasPayer())
      <p>${frame.say("portal.by_payer")}</p>
    @endif
    @if(!page.whole())
      <p>${frame.say("portal.other_name")}</p>
    @endif
    @if(page.balance().signum() > 0)
      <dl>
        <dt>${frame.say("portal.bank_account")}</dt><dd>${page.transfer().account().spaced()}</dd>
        <dt>${frame.say("portal.title")}</dt><dd>${page.transfer().title().text()}</dd>
      </dl>
      @if(!page.transfer().title().ksefNumbers().isEmpty())
        <p>${frame.say("portal.ksef_duty")}</p>
      @endif
      @if(page.transfer().code().isPresent())
        !{Frame.Squares code = frame.squares(page.transfer().code().get());}
        <svg class="code" viewBox="0 0 ${code.side()} ${code.side()}" role="img" aria-label="${frame.say("portal.scan")}"><path d="${code.path()}"/></svg>
        <p class="quiet">${frame.say("portal.scan")}.</p>
      @endif
      <p class="quiet">${frame.say("portal.payment_takes")}</p>
    @endif
    @if(page.refund().isPresent())
      !{var refund = page.refund().get();}
      <p>${frame.say(refund.bankAccount() == null ? "portal.refund_waits_at_desk" : "portal.refund_waits", refund.amount(), refund.deadline())}</p>
    @endif
  </section>
  !{boolean noneYet = page.whole() && !page.hasPayer() && page.documents().isEmpty();}
  @if(noneYet || !page.documents().isEmpty())
    <h2>${frame.say("portal.documents")}</h2>
  @endif
  @if(noneYet)
    <p>${frame.say("portal.no_documents")}</p>
  @endif
  <ul class="documents">
    @for(var sent : page.documents())
      <li>
        <strong>${sent.line().number()}</strong> <b>${frame.say("portal.zloty", sent.line().amount())}</b>
        <span class="quiet">${frame.say("portal.issued", frame.text(sent.line().type()), sent.line().issued())}</span>
        @if(page.transfer().stamps().containsKey(sent.line().number()))
          <span class="quiet">KSeF ${page.transfer().stamps().get(sent.line().number()).ksefNumber()}</span>
        @endif
        <span class="${sent.payment().code()}">${frame.say("portal.payment_" + sent.payment().code(), sent.open(), sent.due())}</span>
        @if(page.transfer().split().contains(sent.line().number()))
          <span>${frame.say("portal.split")}</span>
        @endif
        <a href="${frame.link("/pdf", sent.line().number())}" aria-label="${frame.say("portal.pdf")}: ${sent.line().number()}">${frame.say("portal.pdf")}</a>
        @if(!sent.line().type().isLetter())
          <a href="${frame.link("/working", sent.line().number())}" aria-label="${frame.say("portal.working")}: ${sent.line().number()}">${frame.say("portal.working")}</a>
        @endif
      </li>
    @endfor
  </ul>
  @if(!page.use().isEmpty())
    <h2>${frame.say("portal.use")}</h2>
    <ul class="use">
      @for(var past : page.use())
        <li>
          <span>${frame.text(past.period())}</span> <b>${frame.say(past.estimated() ? "portal.m3_estimated" : "portal.m3", past.volume())}</b>
          <svg aria-hidden="true"><rect width="${frame.percent(past, page.use())}%" height="100%" rx="3"/></svg>
        </li>
      @endfor
    </ul>
  @endif
`)
