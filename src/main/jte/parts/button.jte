@import pl.zdroj.platform.web.View
@param View view
@param String deed
@param boolean main = true

<button class="${main ? "main" : "plain"}" name="do" value="${deed}">${view.say("button." + deed)}</button>
