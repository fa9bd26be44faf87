package org.pincer.covering;

import java.util.List;
import org.pincer.api.Solution;
import org.pincer.io.Tokenizer;
import org.pincer.logic.Cube;
import org.pincer.logic.Pla;
import org.pincer.logic.PlaFormat;
import org.pincer.logic.PrimeTable;

/** The function behind a covering problem that was read from a PLA. Each column is a prime, and costs 1. */
record Minimisation(Pla function, List<Cube> primes) {

    static CoverInstance read(Tokenizer text) {
        Pla function = text.locate(() -> PlaFormat.read(text));
        PrimeTable table = text.locate(() -> PrimeTable.of(function));
        CoverInstance.Builder builder = CoverGenerators.unitCosts(table.primes().size());
        table.rows()
                .forEach(row ->
                        builder.addRow(row.intStream().map(prime -> prime + 1).toArray()));
        return builder.minimising(new Minimisation(function, table.primes())).build();
    }

    /** Compares with the function as the file gave it, so that a fault in the table cannot pass. */
    boolean isImplementedBy(Solution solution) {
        return function.isImplementedBy(cubes(solution));
    }

    String text(Solution solution) {
        return function.text(cubes(solution));
    }

    private List<Cube> cubes(Solution solution) {
        return solution.elements().mapToObj(primes::get).toList();
    }
}
