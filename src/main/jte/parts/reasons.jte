@import pl.zdroj.platform.web.Field
@import pl.zdroj.platform.web.Form
@import pl.zdroj.rating.request.CorrectionCause
@import pl.zdroj.platform.text.Words
@import pl.zdroj.platform.values.Keyword
@param Form form

@template.parts.input(form = form, name = "reason", label = Words.label("printed_reason"))
@template.parts.select(form = form, name = "cause", options = Field.Option.of("cause.", Keyword.codes(CorrectionCause.class)))
