@import pl.zdroj.platform.web.Cells
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.TableCell
@import pl.zdroj.platform.web.View
@param View view
@param Object value

!{TableCell cell = Cells.any(value);}
@if(cell instanceof Link link)
  <a href="${link.href()}">${view.text(link.text())}</a>
@elseif(cell instanceof Cells.Change change)
  @if(view.mayAct())
    <a class="button" href="${change.link().href()}">${view.text(change.link().text())}</a>
  @endif
@elseif(cell instanceof Cells.Badge badge)
  <span class="badge ${badge.tone().code()}">${view.text(badge.text())}</span>
@elseif(cell instanceof Cells.Act act)
  @template.parts.form(form = new Form(view, act.action(), act.hidden()), previewed = true, style = "inline", content = @`
    @template.parts.button(view = view, deed = act.deed(), main = false)
  `)
@elseif(cell instanceof Cells.Tick tick)
  @if(view.mayAct())
    <label class="tick">
      <input type="checkbox" form="${tick.form()}" name="${tick.name()}" value="${tick.value()}" checked="${view.typed().has(tick.name(), tick.value())}">
      ${view.say("console.choose")}
    </label>
  @endif
@elseif(cell instanceof Cells.Lines lines)
  @for(Object line : lines.lines())
    <div>@template.parts.cell(view = view, value = line)</div>
  @endfor
@elseif(cell instanceof Cells.Parts parts)
  @for(TableCell part : parts.parts())
    <span class="part">@template.parts.cell(view = view, value = part)</span>
  @endfor
@elseif(cell instanceof Cells.Value plain)
  ${view.text(plain.value)}
@endif
