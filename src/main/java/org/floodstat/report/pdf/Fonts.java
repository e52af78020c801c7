package org.floodstat.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.floodstat.report.PrintableText;

/** The fonts of one document, of which it embeds the letters that it uses. They also measure and wrap text. */
final class Fonts implements Closeable {
    private static final Map<TextStyle.Face, String> FILES =
            Map.of(TextStyle.Face.REGULAR, "Regular", TextStyle.Face.BOLD, "SemiBold", TextStyle.Face.ITALIC, "Italic");
    private static final Pattern WHITE_SPACE = Pattern.compile("[\\s\\p{Cc}\\u2028\\u2029]+");

    private final Map<TextStyle.Face, Font> faces = new EnumMap<>(TextStyle.Face.class);
    private final List<Font> fallback = new ArrayList<>();
    private final Set<Integer> missing = new TreeSet<>();

    /** A stretch of text in one font. */
    record Run(PDType0Font font, String text) {}

    private record Font(TrueTypeFont file, CmapLookup glyphs, PDType0Font embedded, Map<Integer, Double> widths) {
        static Font load(PDDocument document, InputStream in) throws IOException {
            try (in) {
                TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
                // A ligature would hide its letters from a search.
                file.setEnableGsub(false);
                return new Font(
                        file, file.getUnicodeCmapLookup(), PDType0Font.load(document, file, true), new HashMap<>());
            }
        }

        boolean has(int letter) {
            return glyphs.getGlyphId(letter) != 0;
        }

        double width(int letter) {
            return widths.computeIfAbsent(
                    letter,
                    key -> Uncheck.get(
                            () -> (double) file.getAdvanceWidth(glyphs.getGlyphId(key)) / file.getUnitsPerEm()));
        }
    }

    Fonts(PDDocument document, Optional<Path> fallbackFile) throws IOException {
        for (Map.Entry<TextStyle.Face, String> face : FILES.entrySet()) {
            String name = "/fonts/ttf/OpenSans/OpenSans-" + face.getValue() + ".ttf";
            faces.put(
                    face.getKey(),
                    Font.load(document, Objects.requireNonNull(Fonts.class.getResourceAsStream(name), name)));
        }
        if (fallbackFile.isPresent()) {
            try {
                fallback.add(Font.load(document, Files.newInputStream(fallbackFile.get())));
            } catch (IOException | RuntimeException e) {
                throw new IOException(
                        fallbackFile.get() + ": the font cannot be embedded (" + e.getMessage()
                                + "); name another under font",
                        e);
            }
        }
    }

    /** The text on one line, without control characters. */
    static String printable(String text) {
        return WHITE_SPACE
                .matcher(PrintableText.encodable(text))
                .replaceAll(" ")
                .strip();
    }

    private Font font(int letter, TextStyle style) {
        Font usual = Objects.requireNonNull(faces.get(style.face()));
        return usual.has(letter)
                ? usual
                : fallback.stream().filter(font -> font.has(letter)).findFirst().orElse(usual);
    }

    private int shown(int letter, Font font) {
        if (font.has(letter)) {
            return letter;
        }
        missing.add(letter);
        return '?';
    }

    /** The letters that no font has, and that were set as question marks. */
    String missingLetters() {
        return missing.stream().map(Character::toString).collect(Collectors.joining());
    }

    List<Run> runs(String text, TextStyle style) {
        List<Run> runs = new ArrayList<>();
        int[] letters = text.codePoints().toArray();
        for (int start = 0, end = 0; start < letters.length; start = end) {
            Font font = font(letters[start], style);
            StringBuilder run = new StringBuilder();
            while (end < letters.length && font(letters[end], style).file.equals(font.file)) {
                run.appendCodePoint(shown(letters[end++], font));
            }
            runs.add(new Run(font.embedded, run.toString()));
        }
        return runs;
    }

    double width(String text, TextStyle style) {
        return text.codePoints().mapToDouble(letter -> width(letter, style)).sum();
    }

    private double width(int letter, TextStyle style) {
        Font font = font(letter, style);
        return style.size() * font.width(shown(letter, font));
    }

    /** Breaks a text into lines at its spaces, and within a word that is longer than a line. */
    List<String> wrap(String text, TextStyle style, double width) {
        String rest = printable(text);
        List<String> lines = new ArrayList<>();
        do {
            int end = fitting(rest, style, width);
            int space = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
            lines.add(rest.substring(0, space > 0 ? space : end));
            rest = rest.substring(space > 0 ? space + 1 : end);
        } while (!rest.isEmpty());
        return lines;
    }

    /** The text on one line, ending in an ellipsis if it is too long. */
    String shorten(String text, TextStyle style, double width) {
        String line = printable(text);
        return width(line, style) <= width ? line : line.substring(0, fitting(line, style, width - style.size())) + "…";
    }

    /** The length of the start of a text that fits in a width. It is at least one letter. */
    private int fitting(String text, TextStyle style, double width) {
        double used = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            used += width(text.codePointAt(i), style);
            if (used > width + 0.01 && i > 0) {
                return i;
            }
        }
        return text.length();
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(Stream.concat(faces.values().stream(), fallback.stream())
                .map(Font::file)
                .toArray(Closeable[]::new));
    }
}
