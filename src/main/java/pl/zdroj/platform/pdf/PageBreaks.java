package pl.zdroj.platform.pdf;

import java.util.ArrayList;
import java.util.List;

/** Blocks dealt out to pages. All are measured before any is drawn, so each page knows how many there are. */
final class PageBreaks {
    private static final float TOP = Block.PAGE_TOP;
    private static final float BOTTOM = Pen.PAGE_HEIGHT - 42;

    private PageBreaks() {}

    record Placed(Block block, float top) {}

    static List<List<Placed>> of(List<Block> blocks) {
        List<List<Placed>> pages = new ArrayList<>(List.of(new ArrayList<>()));
        float y = TOP;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            boolean leadsGroup = i == 0 || !blocks.get(i - 1).keepsWithNext();
            if (y > TOP && y + (leadsGroup ? heightOfGroup(blocks, i) : block.height()) > BOTTOM) {
                pages.add(new ArrayList<>());
                y = block.header() == null ? TOP : place(pages, block.header(), TOP);
            }
            y = place(pages, block, y);
        }
        return pages;
    }

    private static float place(List<List<Placed>> pages, Block block, float top) {
        pages.get(pages.size() - 1).add(new Placed(block, top));
        return top + block.height();
    }

    private static float heightOfGroup(List<Block> blocks, int first) {
        Block block = blocks.get(first);
        return block.height()
                + (block.keepsWithNext() && first + 1 < blocks.size() ? heightOfGroup(blocks, first + 1) : 0);
    }
}
