@import java.util.List
@import pl.zdroj.platform.web.View
@import pl.zdroj.platform.text.Text
@param View view
@param List<Text> lines

@if(!lines.isEmpty())
  <ul>
    @for(Text line : lines)
      <li>${view.text(line)}</li>
    @endfor
  </ul>
@endif
