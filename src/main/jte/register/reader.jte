@import java.util.List
@import pl.zdroj.platform.web.View
@import pl.zdroj.register.readings.web.ReaderScreen
@param View view
@param ReaderScreen page
<!DOCTYPE html>
<html lang="${view.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${view.say("reader.title")} · Zdrój</title>
  <link rel="stylesheet" href="/reader.css">
  <link rel="icon" href="data:,">
  <script src="/reader.js" defer></script>
</head>
<body data-user="${view.user().get().name()}">
<header>
  <strong>${view.user().get().name()}</strong>
  <div><button id="leave">${view.say("button.logout")}</button></div>
</header>
<main>
  <p id="state" class="note" role="status"></p>
  <p id="login" class="note bad" hidden><a href="/login">${view.say("reader.log_in")}</a></p>
  <section id="route">
    <h1>${view.say("reader.title")}</h1>
    <label>${view.say("reader.find")} <input id="find" type="search" autocomplete="off"></label>
    <div id="stops"></div>
  </section>
  <section id="stop" hidden>
    <h1 id="address" tabindex="-1">${view.say("reader.title")}</h1>
    <p id="about" class="quiet"></p>
    <input id="value" inputmode="none" autocomplete="off" aria-label="${view.say("portal.value")}">
    <p id="query" class="note bad" role="alert" hidden></p>
    <div id="keys">
      @for(String key : "1 2 3 4 5 6 7 8 9 , 0".split(" "))
        <button class="plain" value="${key}">${key}</button>
      @endfor
      <button class="plain" value="erase" aria-label="${view.say("reader.erase")}">←</button>
    </div>
    <label class="tick"><input id="seal" type="checkbox"> ${view.say("reader.seal")}</label>
    <button id="save">${view.say("reader.save")}</button>
    <div class="pair">
      <button id="nobody" class="plain">${view.say("reader.nobody")}</button>
      <button id="back" class="plain">${view.say("reader.back")}</button>
    </div>
  </section>
  <div hidden>
    @for(String word : List.of("save", "insist", "nobody", "seal", "lower", "high", "low", "type", "unsent", "sent", "waiting", "all_sent", "empty", "no_room", "no_logout"))
      <span id="word-${word}">${view.say("reader." + word)}</span>
    @endfor
  </div>
</main>
</body>
</html>
