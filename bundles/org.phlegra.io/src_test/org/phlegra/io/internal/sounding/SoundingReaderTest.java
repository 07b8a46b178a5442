package org.phlegra.io.internal.sounding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

/** Field sheets as they are kept. */
class SoundingReaderTest {
    @TempDir
    Path folder;

    private final Reading reading = new Reading();

    private static String content(List<Sounding> soundings) {
        return soundings.stream()
                .map(sounding -> sounding.name()
                        + sounding.readings().stream()
                                .map(one -> Decimals.rounded(one.halfAb(), 3) + "/" + Decimals.rounded(one.halfMn(), 3)
                                        + "=" + Decimals.rounded(one.resistivity(), 1))
                                .toList())
                .collect(Collectors.joining(" "));
    }

    private String read(String text, String... options) {
        return content(reading.read(Sounding.class, Checkout.write(folder.resolve("s.txt"), text), options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ves_gbalo.xls", "ves_gbalo.xlsx"})
    void aWorkbookGivesWhatItsCsvDoes(String name) {
        Path field = Checkout.referenceData("surveys/ves/field");
        assertEquals(
                content(reading.read(Sounding.class, field.resolve("dcves_gbalo.csv"))),
                content(reading.read(Object.class, field.resolve(name)).stream()
                        .map(Sounding.class::cast)
                        .toList()));
        assertEquals(List.of(), reading.warnings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AB/2,MN/2,Rho_a\n3,1,125.7\n9,1,251.3\n",
                "Site 4\n\nNo;ab / 2 [m];mn/2 [m];ρa [Ω·m];Remarks\n1;3;1;125,7;dry\n2;9;;251,3;\n",
                "AB/2 MN/2 V I\n3 1 100 10\n9 1 40 20\n",
                "AB/2\tMN/2\tV (V)\tI (mA)\n3\t1\t0.1\t10\n9\t1\t0.04\t20\n",
                "AB (m),MN (m),R (ohm)\n6,2,10\n18,2,2\n",
                "AB/2,MN/2,K,V/I,App. Res.\n3,1,12.57,10,\n9,1,125.7,2,251.3\n",
                "AB/2;MN/2;K;Intensité (mA);ddp (mV)\n3;1;12,57;10;100\n9;1;125,7;20;40\n",
                "AB/2 (m),MN/2 (m),Resistencia (ohm)\n3,1,10\n9,1,2\n",
                "AB/2;MN/2;Resistividade aparente (Ω.m)\n3;1;125,7\n9;1;251,3\n",
                "АВ/2, м;MN/2, м;ΔU, мВ;I, мА\n3;1;100;10\n9;1;40;20\n",
                "АВ/2;МN/2;ρк (Ом·м)\n3;1;125,7\n9;1;251,3\n",
                "AB/2,MN/2,Arus (mA),Tegangan (V)\n3,1,10,0.1\n9,1,20,0.04\n",
                "Half current electrode spacing (m),Half potential electrode spacing (m),Apparent resistivity (ohm-m)\n3,1,125.7\n9,1,251.3\n",
                "AB/2 ft,MN/2 ft,Resistivity ohm ft\n9.8425,3.2808,412.4\n29.5276,3.2808,824.5\n",
                "AB/2 (ft),MN/2 (ft),K,R\n9.8425,3.2808,41.23,10\n29.5276,3.2808,412.3,2\n",
                "AB/2,MN/2,I,I unit,V,V unit\n3,1,10,mA,0.1,V\n9,1,0.02,A,40,mV\n",
                "AB/2,MN/2,RHOA,Rock unit\n3,1,125.7,sand\n9,1,251.3,clay\n",
                "AB/2,MN/2,V,,I,\n3,1,0.1,V,10,mA\n9,1,40,mV,0.02,A\n",
                "AB/2,MN/2,R,Range\n3,1,10,ohm\n9,1,2000,mohm\n",
                "№ п/п;АВ/2, м;MN/2, м;ΔU, В;I, А\n1;3;1;0,1;0,01\n2;9;1;0,04;0,02\n",
                "AB/2,MN/2,Rho1,Rho2,Rho rata-rata\n3,1,124.7,126.7,125.7\n9,1,250.3,252.3,251.3\n",
                "AB/2,MN/2,V,Unit,I\n3,1,0.1,V,10\n9,1,0.04,,20\n",
                "AB/2,MN/2,V,I\n3,1,0.1 V,10\n9,1,40 mV,20\n",
                "AB/2,MN/2,R1 (ohm),R2 (ohm),R3 (ohm)\n3,1,9.9,10,10.2\n9,1,2,,2\n",
                "AB/2,MN/2,V1,I1,V2,I2\n3,1,100,10,200,20\n9,1,40,20,20,10\n",
                "AB/2,MN/2,K,Res.\n3,1,12.57,10\n9,1,125.7,2\n",
                "AB/2,MN/2,R\n3,1,10 Ω\n9,1,2000 mΩ\n",
                "Electrode Spacing AB/2 (m),Potential Electrode MN/2 (m),Rho\n3,1,125.7\n9,1,251.3\n",
                "AB/2;MN/2;ρa\n3;1;125,7\n9;1;251,3\n;;\nOpérateur: Koné;;\n",
                "3 1 125.7\n9 1 251.3\n"
            })
    void everyLayoutGivesTheSameSounding(String text) {
        assertEquals("s[3/1=125.7, 9/1=251.3]", read(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AB/2,MN/2,P,Z9\n3,1,10,30\n9,1,20,\n",
                ",,P,Z9\nAB/2,MN/2,RHOA,RHOA\n3,1,10,30\n9,1,20,-\n",
                "P,,,Z9,,\nAB/2,MN/2,RHOA,AB/2,MN/2,RHOA\n3,1,10,3,1,30\n9,1,20,,,\n",
                "P,,,Z9,,\nMN/2,AB/2,RHOA,MN/2,AB/2,RHOA\n1,3,10,1,3,30\n1,9,20,,,\n",
                "P,,\nAB/2,MN/2,RHOA\n3,1,10\n9,1,20\n,,\nZ9,,\nLocation: school,,\nAB/2,MN/2,RHOA\n3,1,30\n",
                "Station,AB/2,MN/2,Resistivity\nP,3,1,10\n,9,1,20\nZ9,3,1,30\n"
            })
    void severalSoundingsMayLieSideBySideOrOneBelowAnother(String text) {
        assertEquals("P[3/1=10, 9/1=20] Z9[3/1=30]", read(text));
    }

    @Test
    void wennersSpacingAndAMissingMnAreUnderstood() {
        assertEquals("s[3/1=62.8]", read("a (m),Resistance\n2,5\n"));
        assertEquals("s[3.048/0=50]", read("AB/2 (ft),RHOA\n10,50\n"));
        assertEquals("s[3.048/0.305=30.5]", read("AB/2 ft,MN_2_FT,RHOA (ohm-ft)\n10,1,100\n"));
        assertEquals("s[6/2=50]", read("AB,MN,RHOA\n6,2,50\n", "spacings", "half"));
        assertEquals(List.of(), reading.warnings());
    }

    @Test
    void aResistivityThatDisagreesWithItsVoltageIsKeptAndReported() {
        assertEquals("s[3/1=125.7, 9/1=200]", read("AB/2,MN/2,V,I,RHOA\n3,1,100,10,125.7\n9,1,40,20,200\n"));
        assertContains(reading.warnings(), "s.txt, line 3", "K·V/I");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Point", "Titik", "Emplacement"})
    void aColumnOfAnyNameThatChangesWhereTheSpacingsStartAgainNamesTheSoundings(String heading) {
        assertEquals(
                "P[2/1=10, 20/1=20] Q[2/1=30, 20/1=40]",
                read("X," + heading + ",AB/2,MN/2,RHOA\n5,P,2,1,10\n5,P,20,1,20\n9,Q,2,1,30\n9,Q,20,1,40\n"));
    }

    @Test
    void withoutACurrentV1AndV2AreSoundings() {
        assertEquals("V1[3/1=10] V2[3/1=30]", read("AB/2,MN/2,V1,V2\n3,1,10,30\n"));
    }

    @Test
    void spacingsThatStartAgainWithoutANameEarnAWarning() {
        read("AB/2,MN/2,RHOA\n2,1,10\n20,1,20\n2,1,30\n");
        assertContains(reading.warnings(), "line 4", "starts again");
    }

    @ParameterizedTest
    @CsvSource({"AB/2,MN,3,1,holds MN/2", "AB/2,MN/2,3,2,holds the full MN", "AB,MN,3,1,holds AB/2"})
    void theGeometricFactorShowsWhatTheSpacingsAre(String current, String potential, int ab, int mn, String finding) {
        assertEquals(
                "s[3/1=125.7, 9/1=251.3]",
                read(current + "," + potential + ",K,R\n" + ab + "," + mn + ",12.57,10\n" + 3 * ab + "," + mn
                        + ",125.7,2\n"));
        assertContains(reading.warnings(), "K shows", finding);
    }

    @Test
    void aSlipInOneFactorIsNamed() {
        read("AB/2,MN/2,K,R\n3,1,12.57,10\n9,1,125.7,2\n12,1,125.7,1\n");
        assertContains(reading.warnings(), "line 4", "K is not that of the spacings");
    }

    @Test
    void aSpacingBesideAnotherMnIsNotWenners() {
        assertEquals("s[3/0.5=10, 9/0.5=20]", read("Spacing,MN,Resistivity\n3,1,10\n9,1,20\n"));
        assertContains(reading.warnings(), "Spacing was taken as AB/2");
        assertEquals("s[3/1=10]", read("a,MN,Resistivity\n2,2,10\n"));
    }

    @Test
    void noReadingVanishesUnseenAndNoStrangeColumnIsTakenForResistivity() {
        assertRefused(() -> read("AB/2,MN/2,V,I,Remarks\n,1,100,10,dry\n9,1,40,20,dry\n"), "line 2", "no AB/2");
        assertEquals("s[9/1=251.3]", read("AB/2,MN/2,V,I\n3,1,100,\n9,1,40,20\n"));
        assertContains(reading.warnings(), "line 2", "without a current");
        assertRefused(() -> read("AB/2,MN/2,Spannung,Strom\n3,1,100,10\n"), "no column RHOA", "Spannung, Strom");
        assertRefused(() -> read("AB/2,MN/2,I,U12\n3,1,10,100\n"), "no column RHOA");

        assertRefused(() -> read("AB/2,MN/2,V,V unit,I\n3,1,100,mA,10\n"), "line 2", "'mA'");
    }

    @Test
    void aTitleSettlesTheArrayOfASheetWithoutMn() {
        assertEquals("s[3/1=50]", read("Wenner sounding\nAB/2,Rho\n3,50\n"));
        assertEquals("s[3/0=50]", read("Schlumberger sounding\na (m),Rho\n3,50\n"));
        assertContains(reading.warnings(), "the Wenner array that it names", "names Schlumberger's array");
    }

    @Test
    void numberedColumnsOfOtherQuantitiesAreNoSoundings() {
        assertRefused(() -> read("AB/2,MN/2,M1,M2\n3,1,4,2\n"), "no column RHOA");
        assertRefused(
                () -> read("AB/2,MN/2,K,Lectura 1,Lectura 2\n3,1,12.57,10,10.1\n9,1,125.7,2,2\n"), "no column RHOA");
        assertRefused(() -> read("AB/2,MN/2,VES1,\n,,R (ohm),Rho (ohm-m)\n3,1,10,125.7\n"), "no column RHOA");
        read("AB/2,MN/2,Farm1,Farm2\n3,1,40,20\n");
        read("AB/2,MN/2,V,I\n3,1,3000,0.05\n");
        assertContains(reading.warnings(), "Farm1, Farm2 were taken as the names of soundings", "check their units");
    }

    @Test
    void aRussianSheetSavedByWindowsIsRead() {
        byte[] bytes = "АВ/2, м;MN/2, м;Rк, Ом*м\n3;1;125,7\n".getBytes(Charset.forName("windows-1251"));
        assertEquals(
                "s[3/1=125.7]", content(reading.read(Sounding.class, Checkout.write(folder.resolve("s.csv"), bytes))));
        assertContains(reading.warnings(), "windows-1251");
    }

    @Test
    void anUnknownUnitIsReported() {
        assertEquals("s[3/0=50]", read("AB/2 (yd),RHOA\n3,50\n"));
        assertContains(reading.warnings(), "unit yd of AB/2 is not known");
    }

    @Test
    void whatCannotBeReadIsRefusedWithItsPlace() {

        assertRefused(() -> read("AB/2,MN/2,SE1,SE2\n"), "no readings");
        assertRefused(() -> read("AB/2,MN/2,R,R\n3,1,12,30\n"), "several columns of R or V");
        assertRefused(() -> read("AB/2,MN/2,RHOA\n3,1,12\n9,1,1O\n"), "s.txt, line 3", "'1O'");
        assertRefused(() -> read("AB/2,MN/2,RHOA\n3,1,12\n,1,10\n"), "s.txt, line 3", "no AB/2");
        assertRefused(() -> read("AB/2,MN/2,K\n3,1,12\n"), "no column RHOA", "AB/2, MN/2, K");
        assertRefused(() -> read("DEPTH,GR\n3,1\n"), "no column AB/2");
        assertRefused(
                () -> reading.read(
                        Sounding.class, Checkout.write(folder.resolve("s.xlsx"), new byte[] {'P', 'K', 3, 4, 0})),
                "s.xlsx",
                "damaged");
    }

    @Test
    void readingsThatFallAsKGrowsAreNotTheResistivitiesOfSoundings() {
        assertRefused(
                () -> read("AB/2,MN/2,Lectura 1,Lectura 2\n3,1,10,10.1\n9,1,1,1.01\n27,1,0.12,0.12\n"),
                "no column RHOA");
    }
}
