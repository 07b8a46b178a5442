package org.phlegra.io.internal.sounding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Electrodes;
import org.phlegra.core.data.Sounding;
import org.phlegra.io.internal.Reading;
import org.phlegra.testing.Checkout;

/** Sheets of arrays that AB/2 and MN/2 cannot describe. */
class ElectrodeLayoutsTest {
    private static final double REMOTE = Double.POSITIVE_INFINITY;

    @TempDir
    Path folder;

    private final Reading reading = new Reading();

    private Sounding read(String text, String... options) {
        return reading.read(Sounding.class, Checkout.write(folder.resolve("s.csv"), text), options)
                .getFirst();
    }

    /** Dipoles of 10 m at level 2 have a K of 240π. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "AM,AN,BM,BN,RHOA\n20,30,30,40,75.4\n",
                "A,B,M,N,R\n10,0,30,40,0.1\n",
                "C1,C2,P1,P2,V (mV),I (mA)\n0,10,30,40,-10,100\n",
                "a,n,K,R\n10,2,754,0.1\n",
                "a,n,C1,C2,P1,P2,R\n10,2,100,110,130,140,0.1\n",
                "a,n,R\n10,2,0.1\n10,3,0.04\n20,4,0.01\n20,5,0.006\n",
                "Dipole-dipole\na,n,RHOA\n10,2,75.4\n10,3,76\n20,4,80\n20,5,82\n",
                "A,B,M,N,R\n0,10,30,40,-0.1\n10,0,40,50,0.03\n",
                "Dipole-dipole sounding\na (m),n,RHOA\n10,2,75.4\n"
            })
    void dipolesAreReadHoweverTheirElectrodesAreGiven(String text) {
        Sounding sounding = read(text);
        assertEquals("dipole-dipole", sounding.array());
        assertEquals(
                240 * Math.PI, Math.abs(sounding.readings().getFirst().layout().factor()), 1e-9);
        assertEquals(75.4, sounding.readings().getFirst().resistivity(), 0.01);
    }

    @Test
    void anElectrodeWithoutAColumnIsRemote() {
        assertEquals(
                new Electrodes(20, 30, REMOTE, REMOTE),
                read("AM,AN,RHOA\n20,30,50\n").readings().getFirst().layout());
        assertEquals("pole-dipole", read("A,B,M,N,RHOA\n0,,20,30,50\n").array());
        assertRefused(() -> read("AM,AN,BM,RHOA\n20,30,30,50\n"), "three of AM, AN, BM and BN");
    }

    @Test
    void theArrayOfASpacingAndALevelIsShownByKOrGivenOrElseAGuess() {
        assertEquals("pole-dipole", read("a,n,K,R\n10,1,125.7,1\n10,2,377,1\n").array());
        assertEquals(
                "pole-pole",
                read("a,n,RHOA\n10,1,50\n10,2,60\n", "array", "pole-pole").array());
        assertEquals(List.of(), reading.warnings());
        assertEquals("dipole-dipole", read("a,n,RHOA\n10,1,50\n10,2,60\n").array());
        assertContains(reading.warnings(), "which is a guess", "--array");
    }

    @Test
    void aCountOfTheReadingsIsNoLevelAndSymmetricElectrodesAreSchlumbergers() {
        assertEquals(
                "Wenner",
                read("a,C1,P1,P2,C2,R\n2,-3,-1,1,3,9\n4,-6,-2,2,6,4\n").array());
        assertEquals("Wenner", read("N,a,RHOA\n1,2,50\n2,4,60\n3,8,70\n").array());
        assertEquals(
                "Wenner", read("N,a,RHOA\n1,8,50\n2,8,51\n3,4,70\n4,4,71\n").array());
        assertEquals("Wenner", read("Level,a,RHOA\n312,2,50\n312,4,60\n").array());
        assertEquals("Wenner", read("a,n,RHOA\n2,1,50\n4,1,60\n").array());
        assertEquals(
                List.of(0.2, 0.2),
                read("A,B,M,N,RHOA\n99,101,99.8,100.2,50\n92.7,107.3,99.8,100.2,50\n").readings().stream()
                        .map(Sounding.Reading::halfMn)
                        .toList());
        assertEquals(
                new Sounding.Reading(10, 1, 50, 2),
                read("A,B,M,N,RHOA\n-10,10,-1,1,50\n").readings().getFirst());
    }

    /** Uniform ground of 100 ohm·m, read by dipoles whose level rises with each new spacing. */
    @Test
    void anNThatMayBeALevelOrACountIsAStatedGuessThatTheUserCanSettle() {
        String after = "Dipole-dipole\na,n,R\n2,1,2.653\n4,2,0.3316\n8,3,0.0663\n16,4,0.01658\n";
        assertEquals(100, read(after).readings().getLast().resistivity(), 0.1);
        assertContains(reading.warnings(), "the column n was taken as the level", "--column none=n");
        assertEquals(5, read(after, "column", "none=n").readings().getLast().resistivity(), 0.1);

        String before = "Dipole-dipole\nN,a,R\n1,2,2.653\n2,4,0.3316\n3,8,0.0663\n4,16,0.01658\n";
        assertEquals(5, read(before).readings().getLast().resistivity(), 0.1);
        assertContains(reading.warnings(), "the column N was taken to count the readings", "--column level=N");
        assertEquals(100, read(before, "column", "level=N").readings().getLast().resistivity(), 0.1);

        assertEquals(
                "dipole-dipole",
                read("a,n,RHOA\n2,1,100\n2,2,90\n5,3,60\n5,4,50\n").array());
    }

    /** Uniform ground of 100 ohm·m. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Wenner/a,R,N/1,15.92,1/2,7.958,2/5,3.183,3                     | Wenner        | true
            Wenner/a,R,N/1,15.92,4/2,7.958,4/5,3.183,4                     | Wenner        | true
            Wenner/N,a,R/5,1,15.92/3,2,7.958/1,5,3.183                     | Wenner        | true
            N,a,R/1,1,15.92/3,2,7.958/5,5,3.183                            | Wenner        | false
            n,a,R/1,1,15.92/2,2,7.958/3,5,3.183                            | Wenner        | true
            a,N,K,R/1,1,6.283,15.92/2,2,12.57,7.958/5,3,31.42,3.183        | Wenner        | false
            N,a,K,R/1,2,37.7,2.653/2,4,301.6,0.3316/3,8,1508,0.0663        | dipole-dipole | false
            N;a;K;R/1;2;37.7;2.653/2;8;603.2;0.1658/3;16;3,016;0.03316     | dipole-dipole | false
            N,a,R,RHOA/1,2,2.653,100/2,4,0.3316,100/3,8,0.0663,100         | dipole-dipole | false
            """)
    void kOrTheNameOfTheArrayTellsWhatNIs(String rows, String array, boolean doubted) {
        Sounding sounding = read(rows.replace('/', '\n') + "\n");
        assertEquals(array, sounding.array());
        sounding.readings().forEach(one -> assertEquals(100, one.resistivity(), 0.1));
        assertEquals(doubted, String.join("", reading.warnings()).contains("may be the level"));
    }

    @Test
    void aLevelOrACountThatIsNotInDoubtEarnsNoWarning() {
        read("N,a,RHOA\n1,2,50\n2,4,60\n3,8,70\n");
        read("a,n,RHOA\n2,1,50\n4,2,60\n8,3,70\n", "column", "level=n", "array", "dipole-dipole");
        assertEquals(List.of(), reading.warnings());
    }

    /** Edwards (1977) gives 0.416 a for dipoles at level 1, and 0.190 AB for Schlumberger's array. */
    @Test
    void theEquivalentSpacingHasTheSameMedianDepth() {
        assertEquals(
                4.16 / 0.38,
                read("AM,AN,BM,BN,RHOA\n10,20,20,30,50\n").readings().getFirst().halfAb(),
                0.15);
    }
}
