package org.floodstat.input.agency.america;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.floodstat.input.Read;
import org.floodstat.input.agency.Values;
import org.floodstat.input.entry.InputRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small synthetic files in HidroWeb's layout. The expected values are those in the files. */
class HidroWebTest {
    private static final String HEAD =
            "Sistema de Informações Hidrológicas|NivelConsistencia: 1 = Bruto, 2 = Consistido||"
                    + "EstacaoCodigo;NivelConsistencia;Data;Hora;MediaDiaria;Maxima;DiaMaxima;Vazao01;Vazao02;Vazao01Status;Vazao02Status|";

    @TempDir
    Path folder;

    private Read read(String text) throws IOException {
        return Read.text(folder, InputRole.PEAKS, text);
    }

    @Test
    void theCheckedVersionOfAMonthCountsWhereverItStands() throws IOException {
        Read read = read(HEAD
                + "7;1;01/02/2001;;1;99,5;1;99,5;98,5;1;1;|7;2;01/02/2001;;1;12,125;2;11,5;12,125;1;3;|"
                + "7;1;01/03/2001;01/01/1900 07:00:00;0;;;\"8,5\";0,0;1;0;");

        assertThat(Values.of(read))
                .containsExactly(
                        "7 2001-02-01 11.5 m3/s mean", "7 2001-02-02 12.125 m3/s mean", "7 2001-03-01T07:00 8.5 m3/s");
        assertThat(read.messages()).contains("1 raw months").containsPattern("warning.*1 doubtful");
    }

    @Test
    void theMaximumCountsWhereItSaysMoreThanTheDays() throws IOException {
        Read read = read(HEAD + "7;2;01/02/2001;;1;20,5;2;;12,5;;1|7;2;01/03/2001;;1;30,5;14;;;;");

        assertThat(Values.of(read))
                .containsExactly(
                        "7 2001-02-02 20.5 m3/s monthly",
                        "7 2001-03-14 30.5 m3/s monthly of means",
                        "7 2001-02-02 12.5 m3/s mean");
    }

    @ParameterizedTest
    @CsvSource({"Cota01,water levels", "TipoMedicaoCotas,water levels", "Chuva01,rainfall"})
    void otherVariablesAreRefused(String heading, String message) throws IOException {
        assertThat(Values.refusal(
                        read("EstacaoCodigo;NivelConsistencia;Data;Maxima;" + heading + "|7;2;01/02/2001;350;1")))
                .contains(message);
    }
}
