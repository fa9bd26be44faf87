package org.pincer.api;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A name with options, as typed: {@code bdd:width=1000,order=min-state}. */
record Spec(String name, Map<String, String> given) {

    static Spec parse(String text) {
        String[] nameAndOptions = text.split(":", 2);
        Map<String, String> given = new LinkedHashMap<>();
        if (nameAndOptions.length == 2) {
            for (String assignment : nameAndOptions[1].split(",", -1)) {
                String[] sides = assignment.split("=", 2);
                if (sides.length != 2) {
                    throw new InputException("'" + text + "' is not of the form name:option=value,option=value");
                }
                if (given.put(sides[0].strip(), sides[1].strip()) != null) {
                    throw new InputException("'" + text + "' gives option " + sides[0].strip() + " twice");
                }
            }
        }
        return new Spec(nameAndOptions[0].strip(), given);
    }

    <C extends Configurable> C select(List<C> candidates, String kind) {
        for (C candidate : candidates) {
            if (candidate.name().equalsIgnoreCase(name)) {
                return candidate;
            }
        }
        String known = candidates.stream().map(Configurable::name).collect(joining(", "));
        throw new InputException("there is no " + kind + " '" + name + "'; choose from " + known);
    }

    /** Checks every value now, so that a mistake is reported before any work is done. */
    Options optionsOf(Configurable owner) {
        given.forEach((key, value) -> optionOf(owner, key).parse(value));
        return new Options(given);
    }

    private static Option<?> optionOf(Configurable owner, String key) {
        for (Option<?> option : owner.options()) {
            if (option.name().equals(key)) {
                return option;
            }
        }
        String known = owner.options().stream().map(Option::name).collect(joining(", "));
        throw new InputException(
                owner.name() + " has no option '" + key + "'; it takes " + (known.isEmpty() ? "none" : known));
    }
}
