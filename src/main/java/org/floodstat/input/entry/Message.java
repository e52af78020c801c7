package org.floodstat.input.entry;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A message about input, a note on a peak, or a part of either. It is a code with arguments, so that a report can word
 * it in its own language. The texts of the codes are in {@link MessageTexts}.
 *
 * @param code names the text; empty if the message is just its arguments, one after the other
 * @param arguments each is another message, or a string that is the same in every language
 */
public record Message(String code, List<Object> arguments) {
    /** The message that says nothing. */
    public static final Message NONE = new Message("", List.of());

    public Message {
        arguments = List.copyOf(arguments);
    }

    /**
     * The message of a code. The codes of problems are published in the problems table, so they must not change. An
     * argument that is no message is turned into a string.
     */
    public static Message of(String code, @Nullable Object... arguments) {
        Object[] kept = new Object[arguments.length];
        Arrays.setAll(kept, i -> argument(arguments[i]));
        return new Message(code, List.of(kept));
    }

    /** Untranslated text has one form only, so that a message equals itself after it has been stored. */
    private static Object argument(@Nullable Object value) {
        return value instanceof Message part && !part.isVerbatim() ? part : String.valueOf(value);
    }

    private boolean isVerbatim() {
        return code.isEmpty() && arguments.stream().noneMatch(Message.class::isInstance);
    }

    /** Text that is not translated, such as a user's remark. */
    public static Message verbatim(String text) {
        return text.isEmpty() ? NONE : new Message("", List.of(text));
    }

    /** The parts that say something, with a separator that is the same in every language. */
    public static Message join(String separator, List<Message> parts) {
        List<Message> said = parts.stream().filter(part -> !part.isEmpty()).toList();
        if (said.size() < 2) {
            return said.isEmpty() ? NONE : said.get(0);
        }
        Message joined = new Message(
                "",
                said.stream()
                        .flatMap(part -> Stream.of(separator, argument(part)))
                        .skip(1)
                        .toList());
        return joined.isVerbatim() ? verbatim(joined.toString()) : joined;
    }

    /** The parts joined by "and". */
    public static Message all(List<Message> parts) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? NONE : parts.get(0);
        }
        // Halving keeps the nesting shallow however many parts there are.
        int half = parts.size() / 2;
        return Message.of("both", all(parts.subList(0, half)), all(parts.subList(half, parts.size())));
    }

    public boolean isEmpty() {
        return code.isEmpty() && arguments.isEmpty();
    }

    /** The wording in a language of the reports, such as "fr". */
    public String in(String language) {
        List<String> texts = new ArrayList<>(arguments.size());
        arguments.forEach(
                argument -> texts.add(argument instanceof Message part ? part.in(language) : argument.toString()));
        return code.isEmpty() ? String.join("", texts) : MessageTexts.fill(language, code, texts);
    }

    /** The wording in English, which the terminal, the log and the result tables use. */
    @Override
    public String toString() {
        return in("en");
    }

    /** Untranslated text is stored as a string, and any other message as a list of its code and its arguments. */
    @JsonValue
    Object stored() {
        return isVerbatim()
                ? toString()
                : Stream.concat(
                                Stream.of(code),
                                arguments.stream()
                                        .map(argument -> argument instanceof Message part ? part.stored() : argument))
                        .toList();
    }

    /** The first release stored every message as its English text, which is read as untranslated text. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Message fromStored(Object stored) {
        if (!(stored instanceof List<?> list)) {
            return verbatim(stored.toString());
        }
        return new Message(
                list.get(0).toString(),
                list.stream()
                        .skip(1)
                        .<Object>map(argument -> argument instanceof List ? fromStored(argument) : argument)
                        .toList());
    }
}
