package org.pincer.papers.bdd;

import java.util.List;
import org.pincer.data.Bundled;
import org.pincer.data.Figures;

/** The figures of the paper's tables. */
final class Published {
    static final List<Integer> WIDTHS = List.of(100, 1000, 10000);
    static final List<Figures> TABLE_3 = Bundled.table("published/bdd-table3.csv");

    private Published() {}
}
