@import pl.zdroj.platform.text.Text
@import pl.zdroj.platform.text.Words
@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@import pl.zdroj.platform.web.View
@import pl.zdroj.runs.uploads.web.ColumnsScreen
@param View view
@param ColumnsScreen page

@template.parts.layout(view = view, title = Text.of("console.columns_of", page.file()), content = @`
  <p class="quiet">${view.say("console.columns_intro")}</p>
  !{Form form = view.form("/files/columns", "upload", page.id());}
  @template.parts.form(form = form, style = "sections", content = @`
    <div class="fields">
      !{var titles = page.columns().titles();}
      @for(int i = 0; i < titles.size(); i++)
        @template.parts.select(form = form, name = "title." + i, options = page.options(), value = titles.get(i).column(),
            label = titles.get(i).text().matches("[0-9]{1,3}") ? Text.of("bank.column_number", titles.get(i).text()) : titles.get(i).text(), hint = page.columns().examples(titles.get(i), 2))
      @endfor
    </div>
    !{var values = page.columns().unknownValues();}
    @if(!values.isEmpty())
      <h2>${view.say("console.values_mean")}</h2>
      <div class="fields">
        @for(int i = 0; i < values.size(); i++)
          @template.parts.select(form = form, name = "meaning." + i, options = page.meanings(values.get(i)), value = page.meaningOf(values.get(i)),
              label = Text.of("place.file", Words.heading(values.get(i).column()), values.get(i).text()))
        @endfor
      </div>
    @endif
    @if(!page.defaults().isEmpty())
      <h2>${view.say("console.for_all_rows")}</h2>
      <div class="fields">
        @for(Field field : page.defaults())
          @template.parts.field(form = form, field = field)
        @endfor
      </div>
    @endif
    <div class="row last">
      @template.parts.button(view = view, deed = "next")
      <a href="/files">${view.say("button.back")}</a>
    </div>
  `)
`)
