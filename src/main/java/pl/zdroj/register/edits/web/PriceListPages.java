package pl.zdroj.register.edits.web;

import java.io.IOException;
import java.util.List;
import org.apache.commons.collections4.ListUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Table;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.tariffs.web.TariffPages;

/** The price list of everything but water and sewage, and the norms. */
@Controller
record PriceListPages(RowEdits rowEdits) {
    record Shown(String kind) {}

    @GetMapping("/tariffs/list")
    ResponseEntity<?> priceList(PageRequest request, Shown shown) throws IOException {
        InputKind kind = shown.kind().equals(InputKind.NORMS.code()) ? InputKind.NORMS : InputKind.ITEMS;
        Table rows = RowTable.of(
                        kind,
                        rowEdits.all(kind).first(Integer.MAX_VALUE),
                        ListUtils.subtract(kind.templateColumns(), List.of("status")),
                        request.here())
                .shown(request, Text.of("table.rows_of_" + kind.code()));
        Link add =
                new Link(Link.to("/rows", "kind", kind.code(), "back", request.here()), Text.of("add." + kind.code()));
        return request.show(new PriceListScreen(TariffPages.TABS, new Cells.Change(add), rows));
    }
}
