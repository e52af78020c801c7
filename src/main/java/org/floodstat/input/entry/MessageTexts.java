package org.floodstat.input.entry;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The texts of the codes of {@link Message}. Each language has a file {@code input_xx.properties} beside this class,
 * which is loaded when it is first needed. In a text, {0} to {9} are the gaps for the arguments.
 */
final class MessageTexts {
    private static final Map<String, Properties> BY_LANGUAGE = new ConcurrentHashMap<>();

    private MessageTexts() {}

    /**
     * The text of a code with its gaps filled. A message that another version has stored may have a code that is not
     * known here, or fewer arguments. The code or the gap then stands for itself.
     */
    static String fill(String language, String code, List<String> arguments) {
        String text = BY_LANGUAGE.computeIfAbsent(language, MessageTexts::load).getProperty(code);
        if (text == null) {
            return arguments.isEmpty() ? code : code + " " + arguments;
        }
        StringBuilder filled = new StringBuilder();
        int copied = 0;
        for (int end = text.indexOf('}', 2); end >= 0; end = text.indexOf('}', end + 1)) {
            int index = Character.digit(text.charAt(end - 1), 10);
            if (text.charAt(end - 2) == '{' && index >= 0 && index < arguments.size()) {
                filled.append(text, copied, end - 2).append(arguments.get(index));
                copied = end + 1;
            }
        }
        return copied == 0 ? text : filled.append(text, copied, text.length()).toString();
    }

    private static Properties load(String language) {
        String name = "input_" + language + ".properties";
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(MessageTexts.class.getResourceAsStream(name), name), StandardCharsets.UTF_8)) {
            Properties texts = new Properties();
            texts.load(reader);
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
