package org.molwright.formats.mdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Isomers;
import org.molwright.chemistry.Perception;
import org.molwright.chemistry.Smiles;
import org.molwright.formats.Entry;
import org.molwright.formats.PastedText;
import org.molwright.formats.Samples;
import org.molwright.formats.SourceRecord;
import org.molwright.model.BondMark;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Project;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;

class ComplexFilesTest {
    private static final String RING =
            "C 0 1.28 0 0%s;C 1.21 .39 0 0;C .75 -1.03 0 0;C -.75 -1.03 0 0;C -1.21 .39 0 0;* 0 0 0 0;Mn 0 -3 0 0%s";

    @ParameterizedTest
    @CsvSource({
        "me3p_bh3.mol, C[P+](C)(C)[BH3-]",
        "trans_ptcl2br2_3d.mol, Cl[Pt@SP2-2](Cl)(Br)Br",
        "transplatin_3d.mol, N->[Pt@SP2](<-N)(Cl)Cl",
        "transplatin.xyz, N->[Pt@SP2](<-N)(Cl)Cl",
        "sncl2_bent.xyz, Cl[Sn]Cl"
    })
    void sampleFiles(String name, String smiles) throws Exception {
        Entry entry = Samples.read(name.substring(name.length() - 3), Samples.resource("metals/" + name));

        assertThat(entry.warnings()).isEmpty();
        assertThat(entry.geometry().isPresent()).isEqualTo(!name.startsWith("me3p"));
        assertIsomer(entry, Smiles.parse(smiles));
        assertIsomer(Samples.roundTrip("mol", entry), entry.molecule());
        assertIsomer(Samples.roundTrip("pmeprj", entry.drawn()), entry.molecule());
    }

    @Test
    void theDrawingOfAGeometryHasNoCharges() throws Exception {
        Entry entry = Samples.read("xyz", Samples.resource("metals/transplatin.xyz"));

        assertThat(entry.sketch().atoms()).allMatch(atom -> atom.atom().charge() == 0);
        assertThat(Perception.shows(entry.sketch(), entry.geometry().orElseThrow()))
                .isTrue();
    }

    @Test
    void anIonicMetalloceneIsDrawnWithoutCharges() throws Exception {
        assertThat(PastedText.parse("[Fe+2].[cH-]1cccc1.[cH-]1cccc1").sketch().atoms())
                .hasSize(11)
                .allMatch(atom -> atom.atom().charge() == 0);
    }

    @Test
    void aTetrahedralMetalIsDrawnWithWedges() throws Exception {
        Entry entry = Entry.ofSmiles("", "Cl[Ni-2](Cl)(Cl)Cl");

        assertThat(entry.sketch().bonds()).extracting(SketchBond::mark).contains(BondMark.WEDGE, BondMark.HASH);
        assertIsomer(entry.drawn(), entry.molecule());
    }

    @Test
    void theTwoHandsOfATrisChelateDiffer() throws Exception {
        List<SourceRecord> pair = Samples.records("sdf", Samples.resourceBytes("metals/tris_chelate_pair.sdf"));

        assertThat(Isomers.same(
                        pair.get(0).parse().molecule(), pair.get(1).parse().molecule()))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1 2 1 2 1, true, 9", "1 2 1 2 1, false, 9", "4 4 4 4 4, true, 9", "4 4 4 4 4, false, 1"})
    void aRingIsHapticInAnySpelling(String types, boolean charged, int type) throws Exception {
        String ring = IntStream.range(0, 5)
                .mapToObj(at -> types.charAt(2 * at) + " " + (at + 1) + " " + ((at + 1) % 5 + 1) + ";")
                .collect(Collectors.joining());
        Entry entry = Samples.read(
                "mol",
                Molfiles.v3000(
                        RING.replaceFirst("%s", charged ? " CHG=-1" : "")
                                .replace("%s", charged ? " CHG=1 VAL=1" : " VAL=1"),
                        ring + type + " 6 7 ENDPTS=(5 1 2 3 4 5) ATTACH=ALL",
                        ""));

        assertThat(entry.notes()).isEmpty();
        assertIsomer(entry, Smiles.parse("c12c3c4c5c1[Mn]2345"));
        assertThat(Samples.write("mol", entry)).contains("9 7 6 ENDPTS=(5 1 2 3 4 5) ATTACH=ALL", "CHG=1 VAL=1");
    }

    @Test
    void impliedHydrogensLieInThePlaneOfAHapticRing() throws Exception {
        Entry entry = Samples.read(
                "mol",
                Molfiles.v3000(
                        "C 0 1.21 0 0 CHG=-1;C 1.15 .37 0 0;C .71 -.98 0 0;C -.71 -.98 0 0;C -1.15 .37 0 0;Mn 0 0 1.8 0 CHG=1",
                        "1 1 2;2 2 3;1 3 4;2 4 5;1 5 1",
                        ""));

        Molfiles.assertTold(entry, "note face-on");
        assertThat(entry.geometry().orElseThrow().positions().subList(6, 11))
                .allMatch(position -> Math.abs(position.z()) < 0.01);
    }

    @Test
    void zeroOrderBondsToAMetalLeaveAnAreneItsHydrogens() throws Exception {
        Entry entry = Molfiles.read(
                "C 1.5 0;C .75 1.3;C -.75 1.3;C -1.5 0;C -.75 -1.3;C .75 -1.3;Cr 4 0",
                "7 1;7 2;7 3;7 4;7 5;7 6;1 2 2;2 3;3 4 2;4 5;5 6 2;6 1",
                "M  ZBO  6   1   0   2   0   3   0   4   0   5   0   6   0");

        assertThat(entry.notes()).isEmpty();
        assertIsomer(entry, Smiles.parse("c12c3c4c5c6c1[Cr]23456"));
    }

    @Test
    void anArrowBetweenNonMetalsStaysAnArrow() throws Exception {
        Entry entry = Samples.read("mol", Molfiles.v3000("N 0 0 0 0;B 1.5 0 0 0", "9 1 2", ""));

        assertThat(entry.sketch().bonds())
                .singleElement()
                .extracting(SketchBond::mark)
                .isEqualTo(BondMark.COORDINATE);
        assertIsomer(entry, Smiles.parse("[NH3+][BH3-]"));
    }

    @ParameterizedTest
    @CsvSource({
        "9 2 3 ENDPTS=(1 7) ATTACH=ALL, there is no atom 7",
        "9 2 3 ENDPTS=(1 3) ATTACH=ALL, cannot be among the ends"
    })
    void faultyEndpointsAreNamed(String bond, String message) {
        assertThatThrownBy(() -> Samples.read("mol", Molfiles.v3000("C 0 0 0 0;* 1 0 0 0;Fe 3 0 0 0", bond, "")))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[Co@OH1+3]123(<-NCCN->1)(<-NCCN->2)<-NCCN->3",
                "C[P@](CC)(F)->[Ru@OH7](Cl)(Br)(<-[P@](C)(F)CC)(<-N)<-O",
                "Cl[Pt@](Cl)(<-N)<-N",
                "[Cl-].[Cl-].[Zr+4].c1cc[cH-]c1.c1cc[cH-]c1",
                "CN1C=CN(C)C1[Au]Cl",
                "B1[H]B[H]1",
                "Cl[Al]1(Cl)Cl[Al](Cl)(Cl)Cl1",
                "CP(C)(C)[Pd]1(Cl)Cl[Pd](Cl)(P(C)(C)C)Cl1"
            })
    void aDrawingKeepsItsIsomerInEveryFormat(String smiles) throws Exception {
        Entry drawn =
                Entry.of(Project.EMPTY.withSketch(Entry.ofSmiles("", smiles).sketch()));
        for (String extension : List.of("mol", "sdf", "smi", "pmeprj", "pmeraw", "pmetmplt")) {
            Entry reread = Samples.roundTrip(extension, drawn);

            assertThat(reread.notes()).as(extension).isEmpty();
            assertIsomer(reread, Smiles.parse(smiles));
            if (extension.startsWith("pme")) {
                assertThat(reread.sketch().bonds())
                        .containsExactlyInAnyOrderElementsOf(drawn.sketch().bonds());
                assertThat(reread.sketch().atoms())
                        .map(SketchAtom::shape)
                        .isEqualTo(drawn.sketch().atoms().stream()
                                .map(SketchAtom::shape)
                                .toList());
            }
        }
        assertIsomer(PastedText.parse(Samples.write("mol", drawn)), drawn.molecule());
        assertIsomer(PastedText.parse(Smiles.write(drawn.molecule())), drawn.molecule());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cis", "trans", "fac", "mer"})
    void aProjectOfTheFirstReleaseKeepsItsIsomer(String name) throws Exception {
        Entry entry = Samples.read("pmeprj", Samples.resource("versions/0.1.0-" + name + ".pmeprj"));

        assertThat(entry.allNotes()).isEmpty();
        for (Molecule molecule :
                List.of(entry.molecule(), entry.geometry().orElseThrow().molecule())) {
            Complex complex = Complex.of(molecule);
            assertThat(complex.stated(0).map(complex::name)).contains(name);
        }
    }

    @Test
    void theBinaryAloneHasTheDativeBonds() throws Exception {
        Entry entry = Samples.read("xyz", Samples.resource("metals/transplatin.xyz"));
        Entry foreign = Samples.read("pmeprj", Samples.write("pmeprj", entry).replace("\"molwright\"", "\"other\""));

        assertThat(foreign.notes()).isEmpty();
        assertThat(foreign.molecule()).isEqualTo(entry.molecule());
    }

    private static void assertIsomer(Entry entry, Molecule expected) throws ChemistryException {
        assertThat(Isomers.same(entry.molecule(), expected))
                .as(Smiles.write(entry.molecule()))
                .isTrue();
    }
}
