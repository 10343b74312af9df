@import java.util.List
@import java.util.Map
@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.text.Words
@import pl.zdroj.platform.web.Cells
@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@import pl.zdroj.runs.uploads.web.FilesScreen
@param View view
@param FilesScreen page

@template.parts.layout(view = view, title = Text.of("menu.files"), content = @`
  @template.parts.tabs(view = view, tabs = page.tabs())
  !{Form form = view.form("/files");}
  @template.parts.form(form = form, previewed = true, upload = true, content = @`
    <label class="wide">
      <span class="required">${view.label("file")}</span>
      <input type="file" name="file" required data-largest="${page.largestBytes()}" data-too-large="${view.say("console.too_large", page.largestBytes() >> 20)}">
    </label>
    @template.parts.select(form = form, name = "kind", label = Words.label("content"), options = Field.Option.orNone(Text.of("console.by_name"),
        Field.Option.of("input_kind.", List.of("readings", "bank", "payments", "accounts", "meters", "charges", "unmetered", "samples", "limits", "norms", "items", "balances", "invoices", "interest"))))
    @template.parts.button(view = view, deed = "upload")
  `)
  <p class="quiet">${view.say("console.files_intro", page.largestBytes() >> 20)}</p>
  @if(page.last().isPresent())
    <div class="row">
      <span>${view.say("console.last_import", page.last().get().date(), Text.firstOf(page.last().get().names(), 5))}</span>
      @template.parts.cell(view = view, value = new Cells.Act("/files/undo", "undo", Map.of()))
    </div>
  @endif
  @template.parts.table(view = view, table = page.rejected())
`)
