@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@import pl.zdroj.reports.customer.web.AccountScreens
@param View view
@param AccountScreens.Suggestions page

@for(var account : page.accounts())
  <a href="${Link.account(account.id()).href()}" data-id="${account.id()}"><b>${account.id()}</b> ${account.name()} <span>${account.place().line()}</span></a>
@else
  <p>${view.say("console.none_fits")}</p>
@endfor
