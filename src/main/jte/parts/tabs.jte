@import java.util.List
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@param View view
@param List<Link> tabs

@if(!tabs.isEmpty())
  !{Link current = view.nearest(tabs);}
  <nav class="tabs" aria-label="${view.say("console.tabs")}">
    @for(Link tab : tabs)
      <a href="${tab.href()}" aria-current="${tab.equals(current) ? "page" : "false"}">${view.text(tab.text())}</a>
    @endfor
  </nav>
@endif
