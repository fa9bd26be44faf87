package org.pincer.logic;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pincer.api.Result;
import org.pincer.api.Source;
import org.pincer.covering.CoverInstance;
import org.pincer.covering.CoverProblem;
import org.pincer.io.Tokenizer;
import org.pincer.testing.Oracle;
import org.pincer.util.IntSets;

/** Against a table of every minterm and every cube. */
class PlaProperties {
    private static final CoverProblem COVER = new CoverProblem();
    private static final int INPUTS = 4;
    private static final int OUTPUTS = 3;

    @Property(tries = 150, seed = "1")
    void theMinimumIsThatOfTheFullTable(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String type = List.of("f", "fd", "fr", "fdr").get(random.nextInt(4));
        List<Cube> lines = lines(type, random);
        String text = ".i 4\n.o 3\n.type " + type + "\n"
                + lines.stream().map(cube -> cube + "\n").collect(joining());
        CoverInstance table = COVER.read(Source.ofText("function.pla", text));
        Result result = Oracle.REGISTRY.solver(COVER, "auto").run(table);
        assertThat(result.upper())
                .isEqualTo(Oracle.REGISTRY
                        .solver(COVER, "auto")
                        .run(fullTable(type, lines))
                        .upper());
        Pla written = PlaFormat.read(Tokenizer.open(
                Source.ofText("written", COVER.outputs(table).get("pla").apply(result))));
        for (int point = 0; point < OUTPUTS << INPUTS; point++) {
            assertThat(value(type, lines, point)).isIn('-', value("f", written.cubes(), point));
        }
    }

    @Example
    void fortyInputsNeedNoListOfMinterms() {
        String text = IntStream.range(0, 20)
                .mapToObj(i -> "--".repeat(i) + "11" + "--".repeat(19 - i) + " 1\n")
                .collect(joining());
        assertThat(Oracle.bound(COVER, "mis", COVER.read(Source.ofText("wide", ".i 40\n.o 1\n" + text))))
                .isEqualTo(20);
    }

    @Example
    void aCoverThatMissesOrOverstepsTheFunctionIsRejected() {
        Pla pla = new Pla(2, 1, "fd", List.of(), List.of(new Cube("11", "1"), new Cube("10", "-")));
        assertThat(Stream.of("1-", "10", "-1").map(inputs -> pla.isImplementedBy(List.of(new Cube(inputs, "1")))))
                .containsExactly(true, false, false);
    }

    /** With an off-set the lines are distinct minterms, so that they cannot contradict each other. */
    private static List<Cube> lines(String type, SplittableRandom random) {
        return Arrays.stream(IntSets.sample(random.nextInt(12), 16, random))
                .mapToObj(minterm -> new Cube(
                        type.contains("r")
                                ? word(minterm, 2, INPUTS, "01")
                                : word(random.nextInt(81), 3, INPUTS, "01-"),
                        word(random.nextInt(125), 5, OUTPUTS, "011-~")))
                .toList();
    }

    private static CoverInstance fullTable(String type, List<Cube> lines) {
        List<Cube> implicants = IntStream.range(0, 81 * 8)
                .mapToObj(code -> new Cube(word(code / 8, 3, INPUTS, "01-"), word(code % 8, 2, OUTPUTS, "01")))
                .filter(cube -> IntStream.range(0, OUTPUTS << INPUTS)
                        .noneMatch(point -> marks(cube, point, '1') && value(type, lines, point) == '0'))
                .toList();
        CoverInstance.Builder table = CoverInstance.builder();
        implicants.forEach(cube -> table.addColumns(1));
        IntStream.range(0, OUTPUTS << INPUTS)
                .filter(point -> value(type, lines, point) == '1')
                .forEach(point -> table.addRow(IntStream.rangeClosed(1, implicants.size())
                        .filter(j -> marks(implicants.get(j - 1), point, '1'))
                        .toArray()));
        return table.build();
    }

    /** A point is an output and a minterm. */
    private static char value(String type, List<Cube> lines, int point) {
        IntPredicate marked = mark -> lines.stream().anyMatch(cube -> marks(cube, point, (char) mark));
        if (type.contains("d") && marked.test('-')) {
            return '-';
        }
        return marked.test('1') ? '1' : type.contains("r") && !marked.test('0') ? '-' : '0';
    }

    private static boolean marks(Cube cube, int point, char mark) {
        return cube.outputs().charAt(point >> INPUTS) == mark
                && IntStream.range(0, INPUTS).noneMatch(i -> cube.inputs().charAt(i) == "10".charAt((point >> i) & 1));
    }

    private static String word(int code, int base, int length, String symbols) {
        return IntStream.iterate(code, rest -> rest / base)
                .limit(length)
                .mapToObj(rest -> "" + symbols.charAt(rest % base))
                .collect(joining());
    }
}
