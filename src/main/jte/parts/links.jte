@import java.util.List
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@param View view
@param List<Link> links

@if(!links.isEmpty())
  <p class="links">
    @for(Link link : links)
      <a href="${link.href()}">${view.text(link.text())}</a>
    @endfor
  </p>
@endif
