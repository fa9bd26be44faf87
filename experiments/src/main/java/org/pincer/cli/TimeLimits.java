package org.pincer.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Time limits as they are typed: {@code 30}, {@code 0.5s}, {@code 5m} or {@code 2h}. */
final class TimeLimits {
    private static final Pattern FORM =
            Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(ms|s|m|h)?", Pattern.CASE_INSENSITIVE);

    private TimeLimits() {}

    static Duration parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new TypeConversionException("'" + text + "' is not a time such as 30, 30s, 5m or 2h");
        }
        long millisPerUnit =
                switch (Objects.requireNonNullElse(parts.group(2), "s").toLowerCase(Locale.ROOT)) {
                    case "ms" -> 1;
                    case "m" -> 60_000;
                    case "h" -> 3_600_000;
                    default -> 1000;
                };
        return Duration.ofMillis(Math.round(Double.parseDouble(parts.group(1)) * millisPerUnit));
    }
}
