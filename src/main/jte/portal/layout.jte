@import gg.jte.Content
@import java.util.List
@import pl.zdroj.app.portal.web.Frame
@import pl.zdroj.app.portal.CustomerRequests
@param Frame frame
@param String title
@param Content content
<!DOCTYPE html>
<html lang="pl">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · ${frame.seller().address().name()}</title>
  <link rel="stylesheet" href="/portal.css">
  <link rel="icon" href="data:,">
</head>
<body>
<header>
  <strong>${frame.seller().address().name()}</strong>
  @if(frame.entered())
    @template.portal.form(frame = frame, action = "/logout", content = @`<button>${frame.say("portal.leave")}</button>`)
  @endif
</header>
@if(frame.entered())
  <nav aria-label="${frame.say("console.menu")}">
    @for(String item : List.of("", "reading", "delivery", "write"))
      <a href="/${item}" aria-current="${frame.path().equals("/" + item) ? "page" : "false"}">${frame.say("portal.menu_" + item)}</a>
    @endfor
  </nav>
@endif
<main>
  <h1>${title}</h1>
  @if(frame.said().isPresent())
    !{boolean done = frame.said().get().verdict() == CustomerRequests.Verdict.DONE;}
    <p class="note ${done ? "good" : "bad"}" role="${done ? "status" : "alert"}">${frame.text(frame.said().get().text())}</p>
  @endif
  ${content}
</main>
<footer>
  @if(frame.seller().phone() != null)
    <p>${frame.say("portal.phone", frame.seller().phone())}</p>
  @endif
  @if(frame.seller().emergencyPhone() != null)
    <p>${frame.say("portal.emergency", frame.seller().emergencyPhone())}</p>
  @endif
</footer>
</body>
</html>
