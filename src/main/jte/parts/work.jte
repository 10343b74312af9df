@import pl.zdroj.platform.web.Tone
@import pl.zdroj.platform.web.View
@import pl.zdroj.platform.web.WorkScreen
@param View view
@param WorkScreen work

<div data-progress="${work.id()}">
  @for(WorkScreen.Bar bar : work.bars())
    @if(work.running())
      <label class="progress">
        <span>${view.text(bar.label())}</span>
        <progress max="${Math.max(1, bar.total())}" value="${bar.total() == 0 ? 1 : bar.done()}"></progress>
        <span>${bar.done()} / ${bar.total()}</span>
      </label>
    @endif
  @endfor
  @template.parts.notes(view = view, notes = work.notes(), tone = work.tone() == Tone.GOOD ? "good" : "plain")
</div>
@if(work.failure().isPresent())
  <p class="note bad" role="alert">${view.text(work.failure().get())}</p>
@endif
@if(work.running())
  @template.parts.form(form = view.form("/runs/stop", "task", work.id()), content = @`
    @template.parts.button(view = view, deed = "stop", main = false)
  `)
@endif
@template.parts.links(view = view, links = work.links())
