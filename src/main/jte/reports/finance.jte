@import java.util.List
@import java.util.Map
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@import pl.zdroj.register.formats.InputKind
@import pl.zdroj.reports.exports.RegisterTables
@import pl.zdroj.reports.exports.web.FinanceScreen
@param View view
@param FinanceScreen page

@template.parts.layout(view = view, title = Text.of("menu.finance"), content = @`
  @template.parts.tabs(view = view, tabs = page.tabs())
  @template.parts.notes(view = view, notes = page.remarks())
  <h2>${view.say("console.exports")}</h2>
  !{Form export = view.form("/finance/export");}
  <form class="row download" action="${export.action()}">
    @template.parts.hidden(values = Map.of("words", "yes", "_back", "/finance", "_form", export.key()))
    @template.parts.select(form = export, name = "export", options = page.exports())
    @template.parts.input(form = export, name = "from", type = "date", value = page.month().atDay(1))
    @template.parts.input(form = export, name = "to", type = "date", value = page.month().atEndOfMonth())
    @template.parts.input(form = export, name = "account", type = "account", required = false)
    @template.parts.select(form = export, name = "by", options = Field.Option.of("by.", List.of("issue", "service")))
    @template.parts.button(view = view, deed = "xlsx")
    @template.parts.button(view = view, deed = "csv", main = false)
  </form>
  <p class="quiet">${view.say("console.exports_intro")}</p>
  <p class="links">
    <span>${view.say("console.register")}</span>
    @for(InputKind kind : RegisterTables.KINDS)
      <a href="/finance/register?kind=${kind.code()}">${view.text(kind)}</a>
    @endfor
    <a href="/finance/register?kind=expired">${view.say("console.expired_meters")}</a>
  </p>
  <h2>${view.say("console.month_end")}</h2>
  <p class="quiet">${page.closedThrough().map(day -> view.say("console.closed_through", day)).orElse(view.say("console.none_closed"))}</p>
  !{Form close = view.form("/finance/close");}
  <div class="row">
    @template.parts.form(form = close, previewed = true, content = @`
      @template.parts.select(form = close, name = "month", options = Field.Option.plain(page.closable()))
      @template.parts.button(view = view, deed = "close", main = false)
    `)
    @template.parts.form(form = view.form("/finance/backup"), content = @`
      @template.parts.button(view = view, deed = "backup", main = false)
    `)
  </div>
  @template.parts.chart(view = view, chart = page.sales())
  @template.parts.table(view = view, table = page.months())
`)
