package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.model.ChemistryException;
import org.molwright.model.IonicForm;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;
import org.molwright.model.Remarks;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

class ComplexSmilesTest {
    private static final List<String> LIGANDS =
            List.of("F", "Cl", "Br", "[H]", "C", "<-N", "<-O", "P(C)(C)C", "C#O", "<-n1ccccc1");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            N[Pt](N)(Cl)Cl |C:0.0,2.1|                                 ; N->[Pt](<-N)(Cl)Cl
            N->1CCN[Pt]1                                               ; N1CCN[Pt]<-1
            N->%(100)CCN->[Pt]%(100)                                   ; N->%10CCN->[Pt]%10
            [NH3][BH3]                                                 ; [NH3+][BH3-]
            CP(C)(C)B                                                  ; CP(C)(C)->B
            [NH3+]->[BH3-]                                             ; B<-N
            B1[H]B[H]1                                                 ; [H]1~B[H]~B1 |Z:0,2|
            *[Fe+2]*.c1cc[cH-]c1.c1cc[cH-]c1 |m:0:3.4.5.6.7,2:8.9.10.11.12| ; C1C=CC=[C-]1.C1C=CC=[C-]1.[Fe+2]
            [CH]1[CH][CH][CH][CH]1.[CH]1C=CC=C1.Cl[Ti]Cl               ; [Cl-].[Cl-].[Ti+4].c1cc[cH-]c1.c1cc[cH-]c1
            c1cc2cc3ccc4cc5ccc6cc7ccc8cc1n2[Zn](n34)(n56)n78           ; c1cc2cc3ccc4cc5ccc6cc7ccc8cc1[n-]2->[Zn+2](<-n34)(<-[n-]56)<-n78
            F[Pt@SP1](Cl)(Br)I                                         ; F[Pt@SP2](Br)(Cl)I
            F[Pt@SP3](Cl)(I)Br                                         ; F[Pt@SP1](Cl)(Br)I
            S[As@TB1](F)(Cl)(Br)N                                      ; F[As@TB10](S)(Cl)(N)Br
            S[As@TB5](F)(N)(Cl)Br                                      ; F[As@TB15](Cl)(S)(Br)N
            C[Co@](F)(Cl)(Br)(I)S                                      ; F[Co@@](S)(I)(C)(Cl)Br
            S[Co@OH5](F)(I)(Cl)(C)Br                                   ; Br[Co@OH9](C)(S)(Cl)(F)I
            Cl[Co@OH19](C)(I)(F)(S)Br                                  ; I[Co@OH27](Cl)(Br)(F)(S)C
            Cl[Pt@SP1H](Br)I                                           ; Cl[Pt@SP1]([H])(Br)I
            F[Co@OH1](Cl)(Br)(I)S                                      ; [Co@OH17](F)(Cl)(Br)(I)S
            F[Rh@SP1](Cl)Br                                            ; [Rh@SP3](F)(Cl)Br
            """)
    void bothAreOneIsomer(String one, String other) throws Exception {
        Remarks remarks = new Remarks();
        Molecule molecule = Smiles.parse(one, remarks);

        assertThat(remarks.warnings()).isEmpty();
        assertThat(molecule.atoms()).allMatch(atom -> atom.unpairedElectrons() == 0);
        assertThat(molecule.stereo()).hasSize(one.contains("@") ? 1 : 0);
        assertThat(Isomers.same(molecule, Smiles.parse(other))).isTrue();
        assertWrittenWhole(molecule);
    }

    @ParameterizedTest
    @CsvSource({"SP, 3, (Cl)(Br)I", "TB, 20, (Cl)(Br)(I)S", "OH, 30, (Cl)(Br)(I)(S)C"})
    void eachNumberIsAnotherIsomer(String family, int count, String ligands) throws Exception {
        Set<String> written = new HashSet<>();
        for (int number = 1; number <= count; number++) {
            written.add(assertWrittenWhole(Smiles.parse("F[Ir@" + family + number + "]" + ligands)));
        }
        assertThat(written).hasSize(count);
    }

    @Test
    void theHandIsThatOfOpenSmiles() throws Exception {
        // From the first ligand, on the axis, the next four run counterclockwise.
        List<Position> positions = List.of(
                new Position(0, 0, 2),
                Position.ORIGIN,
                new Position(2, 0, 0),
                new Position(0, 2, 0),
                new Position(-2, 0, 0),
                new Position(0, -2, 0),
                new Position(0, 0, -2));

        assertThat(Smiles.parse("F[Ir@OH1](Cl)(Br)(I)([At])[H]").stereo().get(0).agreement(positions))
                .isPositive();
        assertThat(Smiles.parse("F[Ir@OH2](Cl)(Br)(I)([At])[H]").stereo().get(0).agreement(positions))
                .isNegative();
    }

    @Test
    void randomComplexesAreWrittenWholeInAnyShapeAndSpelling() throws Exception {
        Random random = new Random(13);
        for (int trial = 0; trial < 60; trial++) {
            StringBuilder smiles = new StringBuilder(random.nextInt(3) == 0 ? "c12c3c4c5c1[W]2345" : "Cl[W]");
            for (int count = 1 + random.nextInt(6); count > 0; count--) {
                smiles.append('(')
                        .append(LIGANDS.get(random.nextInt(LIGANDS.size())))
                        .append(')');
            }
            Molecule open = Smiles.parse(smiles.toString());
            int metal = Sites.metalCenters(open).get(0);
            List<List<Integer>> sites = new ArrayList<>(Sites.at(open, metal));
            Collections.shuffle(sites, random);
            List<Polyhedron> shapes = Polyhedron.withCorners(sites.size());
            Molecule molecule = Arrangements.carried(open.withStereo(List.of(new Stereo.Arrangement(
                    metal, shapes.get(random.nextInt(shapes.size())), sites, random.nextBoolean()))));

            assertWrittenWhole(molecule);
            assertWrittenWhole(IonicForm.of(molecule));
            assertWrittenWhole(IonicForm.neutralSpelling(molecule));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [NH3][Pt@SP2]([NH3])(Cl)Cl  ; Cl[Pt@SP2](Cl)(<-[NH3])<-[NH3]
            CP(C)(C)[Au]Cl              ; C[P](C)(C)->[Au]Cl
            CN1C=CN(C)C1[Au]Cl          ; Cn1cc[n+](C)[c-]1->[Au]Cl
            B1[H]B[H]1                  ; [BH2]1[H][BH2][H]1 |Z:0,2|
            C[Sn](C)(C)C                ; C[Sn](C)(C)C
            """)
    void donorsAreWrittenWithANormalValence(String given, String written) throws Exception {
        assertThat(Smiles.write(Smiles.parse(given))).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C[P@](CC)(c1ccccc1)->[Au]Cl",
                "C/[CH]1=[CH](/C)->[Pt-]<-1(Cl)(Cl)Cl",
                "C/C=[N](/C)->[Au]Cl",
                "F[Zn@](Cl)(<-O)<-N"
            })
    void configurationsAtAndBesideAMetalAreKept(String smiles) throws Exception {
        Molecule molecule = Smiles.parse(smiles);

        assertThat(molecule.stereo()).isNotEmpty();
        assertWrittenWhole(molecule);
    }

    @Test
    void theYlideBondOfACarbeneHasNoConfiguration() throws Exception {
        assertThat(Configurations.unspecified(Smiles.parse("COC(C)=[Au]Cl"))).isEmpty();
    }

    @Test
    void namesAndInchisOfMetallocenesAreSandwiches() throws Exception {
        Molecule ferrocene = ChemicalNames.parse("ferrocene");
        Molecule titanocene = ChemicalNames.parse("titanocene dichloride");

        assertThat(Inchi.key(ferrocene)).isEqualTo("KTWOOEGAPBSYNW-UHFFFAOYSA-N");
        assertThat(MetalCenter.at(ferrocene, Sites.metalCenters(ferrocene).get(0))
                        .electronCount())
                .isEqualTo(18);
        assertThat(titanocene.charge()).isZero();
        assertThat(Sites.at(titanocene, Sites.metalCenters(titanocene).get(0))).hasSize(4);
        for (Molecule molecule : List.of(ferrocene, titanocene)) {
            assertThat(Isomers.same(molecule, Inchi.parse(Inchi.write(molecule))))
                    .isTrue();
        }
    }

    @Test
    void counterionsAndSaltsOfOtherMetalsStayApart() throws Exception {
        assertThat(Smiles.parse("[Cl-].[Co+3].c1cc[cH-]c1.c1cc[cH-]c1").degree(0))
                .isZero();
        assertThat(Smiles.parse("[Na+].c1cc[cH-]c1").degree(0)).isZero();
        assertThat(Smiles.parse("[Fe+2].[O-]c1ccccc1.[CH-]1CCCC1").degree(0)).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            F[Pt@SP1](Cl)(Br)(I)C                                   ; does not fit
            F[Pt](Cl)(Br)I |atomProp:1.sites.octahedral_0_2_3_4|    ; does not fit
            C12C3=C4C5=C1[Mn]2345                                   ; too few hydrogens
            *C.c1ccccc1 |m:0:2.3.4|                                 ; any of several atoms
            """)
    void whatIsNotKeptIsWarnedOf(String smiles, String warning) throws Exception {
        Remarks remarks = new Remarks();
        Smiles.parse(smiles, remarks);

        assertThat(remarks.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            N->[Pt]<-N?      ; position 11
            F[Ir@OH31](F)F   ; no configuration @OH31
            C~C              ; zero-order
            c1cccc1C->[Fe]   ; Kekulé
            """)
    void faultsAreNamed(String smiles, String message) {
        assertThatThrownBy(() -> Smiles.parse(smiles))
                .isInstanceOf(ChemistryException.class)
                .hasMessageContaining(message);
    }

    private static String assertWrittenWhole(Molecule molecule) throws ChemistryException {
        String smiles = Smiles.write(molecule);
        Remarks remarks = new Remarks();

        assertThat(Isomers.same(molecule, Smiles.parse(smiles, remarks)))
                .as(smiles)
                .isTrue();
        assertThat(remarks.all()).as(smiles).isEmpty();
        return smiles;
    }
}
