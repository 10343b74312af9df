@import pl.zdroj.console.internal.Field
@import pl.zdroj.console.internal.Form
@import pl.zdroj.rating.internal.CorrectionCause
@import pl.zdroj.text.internal.Words
@import pl.zdroj.values.Keyword
@param Form form

@template.parts.input(form = form, name = "reason", label = Words.label("printed_reason"))
@template.parts.select(form = form, name = "cause", options = Field.Option.of("cause.", Keyword.codes(CorrectionCause.class)))
