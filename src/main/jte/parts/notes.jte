@import java.util.List
@import pl.zdroj.platform.web.View
@import pl.zdroj.platform.text.Text
@param View view
@param List<Text> notes
@param String tone = "warning"

@for(Text note : notes)
  <p class="note ${tone}">${view.text(note)}</p>
@endfor
