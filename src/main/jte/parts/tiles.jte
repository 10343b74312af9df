@import java.util.List
@import pl.zdroj.platform.web.Fact
@import pl.zdroj.platform.web.View
@param View view
@param List<Fact> tiles

<dl class="tiles">
  @for(Fact tile : tiles)
    <div class="${tile.tone().code()}"><dt>${view.text(tile.label())}</dt><dd>${view.text(tile.value())}</dd></div>
  @endfor
</dl>
