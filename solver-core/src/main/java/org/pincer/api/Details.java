package org.pincer.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The immutable, ordered maps in which results carry their details. */
final class Details {
    private Details() {}

    static Map<String, Object> with(Map<String, Object> details, String name, Object detail) {
        if (!(detail instanceof Number || detail instanceof Boolean || detail instanceof String)) {
            throw new IllegalArgumentException("detail " + name + " must be a number, a truth value or a string");
        }
        Map<String, Object> extended = new LinkedHashMap<>(details);
        extended.put(name, detail);
        return Collections.unmodifiableMap(extended);
    }
}
