package org.pincer.graph;

import java.io.PrintWriter;
import java.util.List;
import org.pincer.api.Source;
import org.pincer.io.Format;
import org.pincer.io.Tokenizer;

/** The graph formats, and how they are told apart. Every format serves every graph problem. */
public final class GraphFormats {
    private static final Format<Graph> DIMACS = new Format<>("dimacs", DimacsFormat::readText);
    private static final Format<Graph> DIMACS_BINARY = new Format<>("dimacs-binary", DimacsFormat::readBinary);
    private static final List<Format<Graph>> ALL = List.of(DIMACS, DIMACS_BINARY);

    private GraphFormats() {}

    public static List<String> names() {
        return Format.names(ALL);
    }

    public static Graph read(Source source) {
        return Format.read(source, ALL, text -> detect(text.fromStart()).read(text));
    }

    /** Writes DIMACS text. */
    public static void write(Graph graph, PrintWriter out) {
        DimacsFormat.write(graph, out);
    }

    private static Format<Graph> detect(Tokenizer text) {
        text.nextLine();
        return Character.isDigit(text.peek()) && text.countWords() == 1 ? DIMACS_BINARY : DIMACS;
    }
}
