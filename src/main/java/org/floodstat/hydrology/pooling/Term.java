package org.floodstat.hydrology.pooling;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;

/** A transformed descriptor, written as x, ln(x), sqrt(x), 1/x or x^2. */
public record Term(String descriptor, Form form) {
    /** The transformations. */
    public enum Form {
        LOGARITHM("ln(%s)"),
        PLAIN("%s"),
        ROOT("sqrt(%s)"),
        INVERSE("1/%s"),
        SQUARE("%s^2");

        private final String pattern;

        Form(String pattern) {
            this.pattern = pattern;
        }
    }

    /** The term so written, of one of the descriptors. */
    public static Optional<Term> parse(String text, Collection<String> descriptors) {
        return descriptors.stream()
                .flatMap(Term::all)
                .filter(term -> term.text().equals(text.replace(" ", "")))
                .findFirst();
    }

    static Stream<Term> all(String descriptor) {
        return Arrays.stream(Form.values()).map(form -> new Term(descriptor, form));
    }

    public String text() {
        return String.format(form.pattern, descriptor);
    }

    /** Not finite where the transformation does not apply. */
    double of(double x) {
        return switch (form) {
            case LOGARITHM -> Math.log(x);
            case PLAIN -> x;
            case ROOT -> Math.sqrt(x);
            case INVERSE -> x > 0 ? 1 / x : Double.NaN;
            case SQUARE -> x * x;
        };
    }
}
