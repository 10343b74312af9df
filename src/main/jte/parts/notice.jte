@import pl.zdroj.platform.web.Notice
@import pl.zdroj.platform.web.Tone
@import pl.zdroj.platform.web.View
@import pl.zdroj.platform.text.Text
@param View view
@param Notice notice

<div class="note notice ${notice.tone().code()}" role="${notice.tone() == Tone.GOOD ? "status" : "alert"}">
  <strong>${view.text(notice.heading())}</strong>
  @for(Text warning : notice.warnings())
    <p>${view.text(warning)}</p>
  @endfor
  @template.parts.lines(view = view, lines = notice.lines())
  @template.parts.links(view = view, links = notice.links())
</div>
