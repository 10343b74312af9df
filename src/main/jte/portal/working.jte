@import pl.zdroj.platform.text.Prose
@import pl.zdroj.app.portal.web.Frame
@param Frame frame
@param Prose page
@template.portal.layout(frame = frame, title = frame.say("portal.working") + ": " + frame.typed().apply("number"), content = @`
  @for(Prose.Section section : page.sections())
    <h2>${frame.text(section.heading())}</h2>
    @for(var sentence : section.sentences())
      <p>${frame.text(sentence)}</p>
    @endfor
  @endfor
  <p><a href="/write">${frame.say("portal.disagree")}</a></p>
`)
