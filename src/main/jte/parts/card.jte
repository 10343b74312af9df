@import gg.jte.Content
@import pl.zdroj.reports.customer.web.AccountScreens
@import pl.zdroj.platform.web.Link
@import pl.zdroj.platform.web.View
@param View view
@param AccountScreens.Heading heading
@param Content content

!{var card = heading.card();}
@template.parts.layout(view = view, title = heading.id() + " · " + card.account().buyer().address().name(), content = @`
  @if(card.hold().isPresent())
    <p class="note warning">
      <strong>${view.say("console.is_held")}</strong> ${view.text(card.hold().get().message())}
      @template.parts.cell(view = view, value = Link.hold(heading.id()))
    </p>
  @endif
  @template.parts.tiles(view = view, tiles = heading.tiles())
  @template.parts.tabs(view = view, tabs = heading.tabs())
  ${content}
`)
