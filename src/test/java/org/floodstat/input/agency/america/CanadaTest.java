package org.floodstat.input.agency.america;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.floodstat.input.Read;
import org.floodstat.input.agency.Values;
import org.floodstat.input.entry.InputRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small synthetic files in the layouts of the Water Survey of Canada. The expected values are those in the files. */
class CanadaTest {
    @TempDir
    Path folder;

    private Read read(String text) throws IOException {
        return Read.text(folder, InputRole.PEAKS, text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Daily Discharge (m3/s) (PARAM = 1) and Daily Water Level (m) (PARAM = 2)| ID,PARAM,Date,Value,SYM|"
                        + "01AA001,1,2000/02/29,2.5,B|01AA001,2,2000/02/29,1200.125,",
                " ID;PARAM;ANNÉE;JJ;Valeur;SYM|01AA001;1;2000;60;2,5;B|01AA001;2;2000;60;1200,125;",
                " ID,PARAM,TYPE,YEAR,DD,Jan,SYM,Feb,SYM|01AA001,1,1,2000,29,,,2.5,B|01AA001,1,1,2000,30,,,,|"
                        + "01AA001,2,8,2000,29,1200.1,,1200.125,",
                " ID,Date,Parameter/Paramètre,Value/Valeur,Symbol/Symbole|01AA001,2000-02-29,discharge/débit,2.5,B|"
                        + "01AA001,2000-02-29,water level/niveau,1200.125,",
                "id,STATION_NUMBER,DATE,LEVEL,DISCHARGE,DISCHARGE_SYMBOL_EN|a,01AA001,2000-02-29,1200.1,2.5,Ice Conditions|"
                        + "b,01AA001,2000-03-01,1200.125,,"
            })
    void dailyLayoutsGiveTheDischargeAlone(String text) throws IOException {
        Read read = read(text);

        assertThat(Values.of(read)).containsExactly("01AA001 2000-02-29 2.5 m3/s mean");
        assertThat(read.messages()).contains("1 rows of water level", "1 affected by ice");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " ID,Date,Parameter/Paramètre,Value/Valeur,Symbol/Symbole,Approval/Approbation|"
                        + "01AA001,2025-10-21T00:05:00Z,47,2.5,,Provisional/Provisoire|01AA001,2025-10-21T00:05:00Z,46,9.1,,",
                " ID,Date,Water Level / Niveau d'eau (m),Grade,Symbol / Symbole,QA/QC,Discharge / Débit (cms),Grade,"
                        + "Symbol / Symbole,QA/QC|01AA001,2025-10-21T00:05:00Z,9.1,,,1,2.5,,,1",
                "STATION_NUMBER,DATETIME,LEVEL,DISCHARGE,DISCHARGE_SYMBOL_FR|01AA001,2025-10-21T00:05:00Z,9.1,2.5,"
            })
    void realTimeValuesAreInstantaneous(String text) throws IOException {
        assertThat(Values.of(read(text))).containsExactly("01AA001 2025-10-21T00:05Z 2.5 m3/s");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " ID,PARAM,Year,TIMEZONE,HH:MM,MM--DD,MAX,SYM,HH:MM,MM--DD,MIN,SYM|"
                        + "01AA001,1,1990,MST,10:00,06--10,38.5,E,03:00,01--02,0.5,B|01AA001,2,1990,MST,10:00,06--10,99.1,,,,,",
                " ID,Parameter/Paramètre,Date,Timezone/Fuseau horaire,Type/Catégorie,Value/Valeur,Symbol/Symbole|"
                        + "01AA001,discharge/débit,1990-06-10 10:00,MST,maximum,38.5,E|"
                        + "01AA001,discharge/débit,1990-01-02 03:00,MST,minimum,0.5,|"
                        + "01AA001,water level/niveau,1990-06-10 10:00,MST,maximum,99.1,",
                "STATION_NUMBER,DATA_TYPE_FR,DATE,PEAK_CODE_FR,PEAK,SYMBOL_FR|01AA001,Débit,1990-06-10T10:00,Maximale,38.5,Estimé|"
                        + "01AA001,Débit,1990-01-02,Minimale,0.5,|01AA001,Niveaux d'eau,1990-06-10,Maximale,99.1,"
            })
    void instantaneousPeaksLeaveOutLevelsAndMinima(String text) throws IOException {
        assertThat(Values.of(read(text))).containsExactly("01AA001 1990-06-10 38.5 m3/s [ESTIMATE]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " ID,PARAM,Year,MM--DD,MAX,SYM,MM--DD,MIN,SYM|01AA001,1,1990,06--10,38.5,,01--02,0.5,E|01AA001,1,1991,,20,,,,",
                "STATION_NUMBER,IDENTIFIER,DATA_TYPE_EN,MIN_VALUE,MIN_SYMBOL_EN,MAX_DATE,MAX_VALUE,MAX_SYMBOL_EN|"
                        + "01AA001,01AA001.1990.discharge-debit,Discharge,0.5,Estimated,1990-06-10,38.5,|"
                        + "01AA001,01AA001.1991.discharge-debit,Discharge,,,,20,"
            })
    void extremesOfDailyMeansAreMarkedAsSuch(String text) throws IOException {
        assertThat(Values.of(read(text)))
                .containsExactly("01AA001 1990-06-10 38.5 m3/s [DAILY_MEAN]", "01AA001 1991 20 m3/s [DAILY_MEAN]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            ID,PARAM,Date,Level,SYM|01AA001,2,2000/01/01,12.5,                                  => water level
            ID,PARAM,TYPE,Year,Jan,SYM,Feb,SYM,Mean|01AA001,1,1,2000,3.5,,4.5,,4.0              => monthly
            ID,PARAM,MM--YYYY,Value|01AA001,1,01--2000,3.5                                      => monthly
            STATION_NUMBER,DATE,MONTHLY_MEAN_DISCHARGE|01AA001,2000-01,3.5                      => monthly
            STATION_NUMBER,DATE,PEAK_CODE_EN,PEAK|01AA001,2000-01-01,Maximum,3.5                => all columns
            """)
    void whatGivesNoFloodsIsRefusedWithOneMessage(String text, String message) throws IOException {
        assertThat(Values.refusal(read(text))).contains(message);
    }

    @Test
    void theListOfStationsIsInDegrees() throws IOException {
        Read read = read("x,y,STATION_NAME,STATION_NUMBER,PROV_TERR_STATE_LOC,STATUS_EN,DRAINAGE_AREA_GROSS|"
                + "-114.2,49.6,A RIVER,01AA001,AB,Active,403");

        assertThat(read.record("01AA001").metadata().numbers())
                .isEqualTo(Map.of("longitude", -114.2, "latitude", 49.6, "area_km2", 403.0));
    }
}
