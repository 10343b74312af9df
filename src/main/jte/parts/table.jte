@import java.util.List
@import pl.zdroj.platform.web.Table
@import pl.zdroj.platform.web.TableCell
@import pl.zdroj.platform.web.View
@param View view
@param Table table
@param boolean titled = true

<section class="table" id="${table.name()}">
  <div class="bar">
    <h2 class="${titled ? "caption" : "unseen"}">${view.text(table.caption())}</h2>
    @if(table.controls())
      <form class="filter" action="${view.path()}#${table.name()}">
        @template.parts.hidden(values = table.kept())
        <input type="search" name="${table.name()}.q" value="${table.filter()}" placeholder="${view.say("console.filter")}"
               aria-label="${view.say("console.filter")}: ${view.text(table.caption())}">
      </form>
    @endif
    @if(!table.rows().isEmpty())
      <a href="${table.download()}">${view.say("console.to_excel")}</a>
    @endif
  </div>
  @if(table.rows().isEmpty())
    <p class="quiet">${view.say(table.filter().isEmpty() ? "report.none" : "console.none_fits")}</p>
  @else
    <table aria-label="${view.text(table.caption())}">
      <thead>
      <tr>
        @for(Table.Header header : table.headers())
          <th scope="col" class="${header.figures() ? "figure" : "text"}" aria-sort="${header.order()}">
            @if(header.href().isEmpty())
              <span class="unseen">${view.text(header.label())}</span>
            @else
              <a href="${header.href()}#${table.name()}">${view.text(header.label())}</a>
            @endif
          </th>
        @endfor
      </tr>
      </thead>
      <tbody>
      @for(List<TableCell> row : table.rows())
        <tr>
          @for(int i = 0; i < row.size(); i++)
            <td class="${table.headers().get(i).href().isEmpty() ? "buttons" : Table.styleOf(row.get(i), view)}">@template.parts.cell(view = view, value = row.get(i))</td>
          @endfor
        </tr>
      @endfor
      </tbody>
    </table>
  @endif
  @if(!table.paging().previous().isEmpty() || !table.paging().next().isEmpty())
    <p class="links">
      @if(!table.paging().previous().isEmpty())
        <a rel="prev" href="${table.paging().previous()}#${table.name()}">${view.say("console.previous_page")}</a>
      @endif
      <span>${view.say("console.page", table.paging().number())}</span>
      @if(!table.paging().next().isEmpty())
        <a rel="next" href="${table.paging().next()}#${table.name()}">${view.say("console.more")}</a>
      @endif
    </p>
  @endif
</section>
