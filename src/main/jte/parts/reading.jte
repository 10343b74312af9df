@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@import pl.zdroj.rating.metering.Reading
@import pl.zdroj.platform.text.Words
@import pl.zdroj.platform.values.Keyword
@param Form form
@param Object date = ""
@param String value = ""
@param String status = "ok"
@param String quantity = ""

@template.parts.input(form = form, name = "date", type = "date", value = date, label = Words.label("readings.date"))
@template.parts.input(form = form, name = "value", type = "number", value = value)
@template.parts.select(form = form, name = "status", options = Field.Option.of("reading.", Keyword.codes(Reading.Status.class)), value = status)
@template.parts.input(form = form, name = "quantity", type = "number", value = quantity, required = false, label = Words.label("readings.quantity"))
@template.parts.input(form = form, name = "reason")
@template.parts.button(view = form.view(), deed = "enter")
