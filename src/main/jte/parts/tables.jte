@import java.util.List
@import pl.zdroj.platform.web.Table
@import pl.zdroj.platform.web.View
@param View view
@param List<Table> tables
@param boolean evenEmpty = true

@for(Table table : tables)
  @if(evenEmpty || !table.rows().isEmpty() || !table.filter().isEmpty())
    @template.parts.table(view = view, table = table)
  @endif
@endfor
