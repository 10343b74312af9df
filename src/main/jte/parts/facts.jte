@import java.util.List
@import pl.zdroj.platform.web.Fact
@import pl.zdroj.platform.web.View
@param View view
@param List<Fact> facts

<dl class="facts">
  @for(Fact fact : facts)
    <div><dt>${view.text(fact.label())}</dt><dd>@template.parts.cell(view = view, value = fact.value())</dd></div>
  @endfor
</dl>
