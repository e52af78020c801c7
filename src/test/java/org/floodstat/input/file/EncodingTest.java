package org.floodstat.input.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final String TABLE = "station,year,peak\nA,1990,5\nA,1991,6";

    @TempDir
    Path folder;

    private Path write(byte[]... parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Stream.of(parts).forEach(bytes::writeBytes);
        return Files.write(folder.resolve("gauge.csv"), bytes.toByteArray());
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] windows(String text) {
        return text.getBytes(Encoding.WINDOWS_1252);
    }

    private TextFile open(byte[]... parts) throws IOException {
        return TextFile.of(new Source("gauge.csv", write(parts)), null);
    }

    @Test
    void decodesEachPartOfAMixedFile() throws IOException {
        TextFile text =
                open(utf8("\uFEFF"), windows("Ägeri – m³/s;"), utf8("Lücke\nÁgua, Děčín, Волга\n"), windows("Rhône"));

        assertThat(text.head()).containsExactly("Ägeri – m³/s;Lücke", "Água, Děčín, Волга", "Rhône");
        assertThat(text.encoding()).isEqualTo("windows-1252 mixed with UTF-8");
    }

    @Test
    void repairsTextThatWasEncodedTwice() throws IOException {
        TextFile text = open(utf8("LÃ¼cke;mÂ³/s;LÃƒÂ¼cke;â€“;Zürich"));

        assertThat(text.head()).containsExactly("Lücke;m³/s;Lücke;–;Zürich");
        assertThat(text.encoding()).isEqualTo("UTF-8, partly encoded twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void leavesRightTextAlone(String encoding) throws IOException {
        String line = "„Fluß“ «\u00A0gelé\u00A0» CAFÉ» SÃO JOÃO Estação Größe";
        TextFile text = open(line.getBytes(Charset.forName(encoding)));

        assertThat(text.head()).containsExactly(line);
        assertThat(text.encoding()).isEqualTo(encoding);
    }

    @Test
    void aNamedEncodingIsUsedAsItIs() throws IOException {
        assertThat(TextFile.of(new Source("gauge.csv", write(utf8("Lücke"))), "windows-1252")
                        .head())
                .containsExactly("LÃ¼cke");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,'',500", "UTF-8,'\n',3000000", "UTF-8,'',3000000", "UTF-16LE,'',500", "UTF-16BE,'\n',500"})
    void readsAFileThatIsPaddedWithNuls(String encoding, String end, int padding) throws IOException {
        Read read =
                Read.file(write((TABLE + end).getBytes(Charset.forName(encoding)), new byte[padding]), InputRole.PEAKS);

        assertThat(read.peaks()).containsExactly("A 1990 5", "A 1991 6");
        assertThat(read.problems()).noneMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    @Test
    void strayNulsSpoilNoRowAndMergeNoStations() throws IOException {
        Read read = Read.file(
                write(utf8("station,year,peak\nA,1990,5\0\n\0A,1991,\0006\nA\0,1990,7\nA\0B,1990,8\nAB,1990,9\n")),
                InputRole.PEAKS);

        assertThat(read.peaks()).containsExactly("A 1990 5", "A 1991 6", "A\0 1990 7", "A\0B 1990 8", "AB 1990 9");
    }

    @Test
    void aNulWithinANumberIsAnError() throws IOException {
        assertThat(Read.file(write(utf8(TABLE + "\nA,1992,1\0002\n")), InputRole.PEAKS)
                        .messages())
                .contains("4: error", "is not a number");
    }

    @Test
    void refusesBinaryData() throws IOException {
        byte[] bytes = new byte[5000];
        new Random(1).nextBytes(bytes);

        assertThat(Read.file(write(bytes), InputRole.PEAKS).messages()).contains("neither text nor a workbook");
    }
}
