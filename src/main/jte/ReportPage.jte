@import pl.zdroj.reports.runfolder.ReportPage
@param ReportPage page
<!DOCTYPE html>
<html lang="${page.language().tag()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${page.title()} · ${page.seller()}</title>
<style>
  body { font: 15px/1.45 system-ui, "Segoe UI", sans-serif; color: #1c2733; max-width: 68rem; margin: 2rem auto; padding: 0 1.5rem; }
  h1 { margin: 0; font-size: 1.7rem; }
  h2 { margin: 2.2rem 0 .4rem; font-size: 1.1rem; color: #0b5c8a; }
  p { margin: .3rem 0; color: #5c6a78; }
  .banner { margin-top: 1rem; padding: .5rem .9rem; border-radius: 6px; background: #fdf1e3; color: #7a3d00; }
  .tiles { display: flex; flex-wrap: wrap; gap: .7rem; margin-top: 1.2rem; }
  .tile { flex: 1 1 8rem; padding: .7rem .9rem; border-radius: 6px; background: #ebf4f9; color: #5c6a78; font-size: .85rem; }
  .tile b { display: block; font-size: 1.35rem; color: #0b5c8a; white-space: nowrap; }
  .alert { background: #fbeae7; } .alert b { color: #a8321e; }
  table { width: 100%; border-collapse: collapse; }
  th { font-weight: 400; font-size: .82rem; color: #5c6a78; border-bottom: 1px solid #0b5c8a; }
  th, td { padding: .3rem .9rem .3rem 0; text-align: left; vertical-align: top; }
  td { border-bottom: 1px solid #e1e8ed; overflow-wrap: break-word; }
  .figure { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
  th.figure { white-space: normal; }
  .bar { width: 26%; padding-right: 0; vertical-align: middle; }
  svg { display: block; width: 100%; height: .8rem; fill: #3c8dbc; }
  .chart { height: auto; margin: .4rem 0; }
  .chart .earlier { fill: #b9cfdd; }
  .chart text { fill: #1c2733; font-size: 12px; text-anchor: middle; }
</style>
</head>
<body>
<h1>${page.title()}</h1>
<p>${page.seller()}</p>
@for(var banner : page.banners())
<p class="banner">${banner}</p>
@endfor
<div class="tiles">
@for(var tile : page.tiles())
<div class="tile${tile.alert() ? " alert" : ""}">${tile.label()}<b>${tile.value()}</b></div>
@endfor
</div>
@for(var section : page.sections())
<h2>${section.title()}</h2>
@if(section.chart() != null)
<p>${section.chart().legend()}</p>
<svg class="chart" viewBox="0 0 1040 195" role="img" aria-label="${section.chart().legend()}">
@for(var bar : section.chart().bars())
<rect x="${bar.x()}" y="${bar.y()}" width="${bar.width()}" height="${bar.height()}" class="${bar.earlier() ? "earlier" : null}"><title>${bar.value()}</title></rect>
@endfor
@for(var label : section.chart().labels())
<text x="${label.x()}" y="${label.y()}">${label.text()}</text>
@endfor
</svg>
@endif
<table>
<tr>@for(var cell : section.headers())<th class="${cell.figure() ? "figure" : null}">${cell.text()}</th>@endfor</tr>
@for(var row : section.rows())
<tr>@for(var cell : row.cells())<td class="${cell.figure() ? "figure" : null}">${cell.text()}</td>@endfor@if(row.bar() != null)<td class="bar"><svg aria-hidden="true"><rect width="${row.bar().toPlainString()}%" height="100%" rx="2"/></svg></td>@endif</tr>
@endfor
</table>
@for(var remark : section.remarks())
<p>${remark}</p>
@endfor
@endfor
</body>
</html>
