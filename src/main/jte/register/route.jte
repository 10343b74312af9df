@import java.util.List
@import java.util.Map
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.text.Words
@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@import pl.zdroj.register.readings.web.RouteScreen
@param View view
@param RouteScreen page

@template.parts.layout(view = view, title = Text.of("console.route", page.route().isEmpty() ? Text.of("report.no_route") : page.route(), page.page()), content = @`
  !{Form form = view.form("/readings/route", "route", page.route());}
  @template.parts.form(form = form, id = "route", style = "sections", next = "/readings", content = @`
    @template.parts.hidden(values = Map.of("page", String.valueOf(page.page()), "listed", page.day().toString()))
    @if(page.more())
      <input type="hidden" name="more" value="yes">
    @endif
    <div class="row">
      @template.parts.input(form = form, name = "date", type = "date", value = page.day(), label = Words.label("readings.date"))
      @template.parts.button(view = view, deed = "show_day", main = false)
      <span class="quiet">${view.say("console.route_keys")}</span>
    </div>
    <table aria-label="${view.say("menu.readings")}" data-lower="${view.say("route.lower")}" data-odd="${view.say("route.unusual")}" data-garbled="${view.say("route.garbled")}">
      <thead>
      <tr>
        @for(String column : List.of("address", "name", "meter", "last_reading", "expected", "value", "remark"))
          <th scope="col">${view.text(Words.label(column))}</th>
        @endfor
      </tr>
      </thead>
      <tbody>
      @for(var row : page.stops())
        !{var stop = row.stop(); var expected = stop.expected(); String meter = stop.meter().id();}
        !{String saved = row.entered().map(reading -> Field.typable(reading.value().m3(), view.language())).orElse("");}
        <tr>
          <td class="text">${stop.address()}, ${stop.city()}</td>
          <td class="text">${stop.name()}</td>
          <td class="text">${meter} <small>${view.text(stop.meter().role())} ${stop.meter().place()}</small></td>
          <td class="whole">@if(expected != null)${view.text(expected.last().value())} <small>${view.text(expected.last().date())}</small>@endif</td>
          <td class="whole">@if(expected != null && expected.most() != null)${view.text(expected.least())} – ${view.text(expected.most())}@endif</td>
          <td>
            <input type="hidden" name="account.${meter}" value="${stop.account()}">
            <input type="hidden" name="was.${meter}" value="${saved}">
            <input class="reading" type="text" inputmode="decimal" name="value.${meter}" autocomplete="off" aria-label="${view.say("console.reading_of", meter)}"
                   value="${form.value("value." + meter, saved)}"
                   data-entered="${row.entered().map(reading -> reading.value().m3().toPlainString()).orElse("")}"
                   data-last="${expected == null ? "" : expected.last().value().m3().toPlainString()}"
                   data-least="${expected == null ? "" : expected.least().toPlainString()}"
                   data-most="${expected == null || expected.most() == null ? "" : expected.most().toPlainString()}">
          </td>
          <td class="query">
            @if(!saved.isEmpty())<small>${view.say("route.saved_on", page.day())}</small>@endif
            <span role="alert"></span>
            <label class="tick"><input type="checkbox" name="checked.${meter}" value="yes" checked="${view.typed().has("checked." + meter, "yes")}"> ${view.say("route.checked")}</label>
          </td>
        </tr>
      @endfor
      </tbody>
    </table>
    <div class="row last">@template.parts.button(view = view, deed = page.more() ? "save_and_next" : "save")</div>
  `)
`)
