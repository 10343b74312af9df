@import java.util.List
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@import pl.zdroj.rating.account.HoldReason
@import pl.zdroj.rating.schedule.LateStart
@import pl.zdroj.reports.customer.MeterReadings
@import pl.zdroj.runs.changes.web.HoldScreens
@param View view
@param HoldScreens.Hold page

!{var outlook = page.outlook().orElse(null);}
@template.parts.layout(view = view, title = page.id() + (outlook == null ? "" : " · " + outlook.account().buyer().address().name()), content = @`
  @if(outlook != null)
    @template.parts.links(view = view, links = List.of(Link.account(page.id()).saying("console.open_account"), new Link("/holds", Text.of("console.all_holds"))))
    @if(outlook.hold().isEmpty())
      <p class="note good">${view.say("console.free")}</p>
    @elseif(page.rejected().isEmpty())
      <p class="note warning"><strong>${view.say(outlook.ready().isEmpty() ? "console.is_held" : "console.later_held")}</strong> ${view.text(outlook.hold().get().message())}</p>
    @endif
    @if(outlook.hold().isEmpty() || !outlook.ready().isEmpty())
      @template.parts.tables(view = view, tables = List.of(page.ready()), evenEmpty = false)
      @template.parts.form(form = view.form("/runs", "account", page.id(), "date", outlook.date()), previewed = true, content = @`
        <button class="main" name="do" value="start">${view.say(outlook.hold().isEmpty() ? "button.bill_account" : "button.bill_ready")}</button>
      `)
    @endif
  @endif
  @for(HoldScreens.Rejected rejected : page.rejected())
    <section class="note warning">
      <p><strong>${view.say("console.held_by_row")}</strong> ${view.text(rejected.row().placed())}</p>
      @template.parts.facts(view = view, facts = rejected.cells())
      @template.parts.cell(view = view, value = rejected.buttons())
    </section>
  @endfor
  @if(outlook != null)
    @if(page.newcomer().isPresent() && view.mayAct())
      !{String named = page.newcomer().get().row().id();}
      @template.parts.form(form = view.form("/holds/rename", "id", named), previewed = true, content = @`
        @template.parts.button(view = view, deed = "same_customer", main = false)
        <a class="button plain" href="${Link.to("/accounts/sale", "id", named)}">${view.say("button.new_owner")}</a>
      `)
    @endif
    @if(outlook.hold().filter(hold -> hold.reason() == HoldReason.NEEDS_CORRECTION).isPresent())
      @template.parts.tables(view = view, tables = List.of(page.corrections()), evenEmpty = false)
      !{Form correction = view.form("/holds/correct", "id", page.id());}
      @template.parts.form(form = correction, previewed = true, content = @`
        @template.parts.reasons(form = correction)
        @template.parts.button(view = view, deed = "approve")
      `)
    @endif
    @if(outlook.hold().filter(LateStart::isCauseOf).isPresent())
      @template.parts.form(form = view.form("/runs", "account", page.id(), "date", outlook.date()), previewed = true, content = @`
        <button name="do" value="start">${view.say("button.start_is_right")}</button>
      `)
    @endif
    @template.parts.tables(view = view, tables = List.of(page.named()), evenEmpty = false)
    @if(page.isAboutGroups())
      @template.parts.pins(view = view, page = page)
    @endif
    @template.parts.tables(view = view, tables = List.of(page.readings()), evenEmpty = false)
    @template.parts.newReading(view = view, account = page.id(), meters = MeterReadings.ids(outlook.meters()))
    @if(!page.isAboutGroups())
      @template.parts.pins(view = view, page = page)
    @endif
    @if(view.mayAct())
      <h2>${view.say("console.other_data")}</h2>
      <p class="links">@template.parts.cell(view = view, value = page.elsewhere(view.here()))</p>
    @endif
  @endif
`)
