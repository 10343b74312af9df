@import pl.zdroj.platform.web.Chart
@import pl.zdroj.platform.web.View
@param View view
@param Chart chart

@if(!chart.bars().isEmpty())
  <h2>${view.text(chart.title())}</h2>
  <svg class="chart" viewBox="0 0 960 148" role="img" aria-label="${view.text(chart.title())}">
    @for(Chart.Bar bar : chart.bars())
      <rect x="${bar.left()}" y="${bar.top()}" width="${bar.width()}" height="${bar.height()}" rx="3" class="${bar.column().faint() ? "faint" : "solid"}"/>
      <text x="${bar.middle()}" y="${bar.top() - 6}">${view.text(bar.column().value())}</text>
      <text x="${bar.middle()}" y="${Chart.FLOOR + 17}" class="month">${view.text(bar.column().month())}</text>
    @endfor
    <line x1="0" x2="960" y1="${Chart.FLOOR}" y2="${Chart.FLOOR}"/>
  </svg>
@endif
