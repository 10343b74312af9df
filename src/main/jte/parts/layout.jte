@import gg.jte.Content
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@param View view
@param Object title
@param Content content
@param boolean searching = false
@param boolean refreshing = false

<!DOCTYPE html>
<html lang="${view.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${view.text(title)} · Zdrój</title>
  <link rel="stylesheet" href="/console.css">
  <link rel="icon" href="data:,">
  <script src="/console.js" defer></script>
  @if(refreshing)
    <noscript><meta http-equiv="refresh" content="2"></noscript>
  @endif
</head>
<body class="${view.user().isPresent() ? "office" : "outside"}">
<a class="skip" href="#page">${view.say("console.skip")}</a>
<header>
  <a class="brand" href="/">Zdrój</a>
  @if(view.user().isPresent() && view.mayOpen("/accounts"))
    <form class="search" role="search" action="/accounts">
      <input type="search" name="q" aria-label="${view.say("console.search_by")}" placeholder="${view.say("console.search_by")}"
             autocomplete="off" autofocus="${searching}" data-suggests>
      <button>${view.say("button.search")}</button>
      <div class="suggestions" aria-live="polite"></div>
    </form>
    <a href="/password" title="${view.say("console.own_password")}">${view.user().get().name()}</a>
  @endif
  <a href="/language/${view.otherLanguage().tag()}" lang="${view.otherLanguage().tag()}">${view.say("console.other_language")}</a>
  @if(view.user().isPresent())
    @template.parts.form(form = view.form("/logout"), content = @`<button>${view.say("button.logout")}</button>`)
  @endif
</header>
@if(view.user().isPresent())
  <nav class="menu" aria-label="${view.say("console.menu")}">
    @for(Link item : view.menu())
      <a href="${item.href()}" aria-current="${view.isUnder(item) ? "page" : "false"}">${view.text(item.text())}</a>
    @endfor
  </nav>
@endif
<main id="page" data-refreshing="${refreshing ? "yes" : "no"}">
  @if(view.rehearsal() && view.user().isPresent())
    <p class="note warning">${view.say("report.rehearsal")}</p>
  @endif
  <h1>${view.text(title)}</h1>
  @if(view.notice().isPresent())
    @template.parts.notice(view = view, notice = view.notice().get())
  @endif
  ${content}
</main>
</body>
</html>
