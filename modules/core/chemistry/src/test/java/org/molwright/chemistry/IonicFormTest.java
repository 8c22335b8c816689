package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.model.Bond;
import org.molwright.model.IonicForm;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;

class IonicFormTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "O#C[Co]12(C#O)(C#O)C(=O)[Co]1(C#O)(C#O)(C#O)C2=O",
                "O#C[Fe](C#O)(N=O)N=O",
                "N#C[Fe-2](C#N)(C#N)(C#N)(C#N)N=O",
                "O=N[Co+2](<-N)(<-N)(<-N)(<-N)<-N"
            })
    void bridgingCarbonylsAndNitrosylsMakeUpEighteen(String smiles) throws Exception {
        Molecule molecule = Smiles.parse(smiles);

        assertThat(Sites.metalCenters(molecule))
                .extracting(metal -> MetalCenter.at(molecule, metal).electronCount())
                .containsOnly(18);
        assertThat(SpinStates.of(molecule, molecule.charge()).get(0).multiplicity())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | 16 | 4 | [NH3][Pt]([NH3])(Cl)Cl  N->[Pt](<-N)(Cl)Cl  [NH3+][Pt-2]([NH3+])(Cl)Cl  N->[Pt+2](<-N)(<-[Cl-])<-[Cl-]
            1 | 14 | 2 | CP(C)(C)[Au]Cl  C[P](C)(C)[Au]Cl  C[P+](C)(C)[Au-]Cl  CP(C)(C)->[Au+]<-[Cl-]
            2 | 16 | 4 | Cl[Pt-](Cl)(Cl)n1ccccc1  Cl[Pt-](Cl)(Cl)<-n1ccccc1  Cl[Pt-2](Cl)(Cl)[n+]1ccccc1
            0 | 18 | 4 | O#C[Ni](C#O)(C#O)C#O  O=C=[Ni](=C=O)(=C=O)=C=O  [O+]#C[Ni-4](C#[O+])(C#[O+])C#[O+]  [O+]#[C-]->[Ni](<-[C-]#[O+])(<-[C-]#[O+])<-[C-]#[O+]
            1 | 18 | 4 | O=N[Co](C#O)(C#O)C#O  O=[N+]=[Co-](C#O)(C#O)C#O  O=[N-]->[Co+](C#O)(C#O)C#O
            5 | 10 | 4 | O=[V](F)(F)F  [O-][V+](F)(F)F  [O-2]->[V+5](<-[F-])(<-[F-])<-[F-]
            1 | 14 | 2 | Cn1ccn(C)c1[Au]Cl  CN1C=CN(C)C1=[Au]Cl  CN1C=CN(C)[C]1->[Au]Cl  Cn1cc[n+](C)c1[Au-]Cl  Cn1cc[n+](C)[c-]1->[Au]Cl
            2 | 16 | 5 | CC=[Ru](Cl)(Cl)(<-P)<-P  C[CH]->[Ru](Cl)(Cl)(<-P)<-P
            5 | 10 | 4 | CC=[Ta](C)(C)C  C[CH-2]->[Ta+2](C)(C)C
            2 | 16 | 4 | Cl[Pt-]1(Cl)(Cl)CC1  Cl[Pt-]1(Cl)(Cl)<-C=C->1  Cl[Pt-]1(Cl)(Cl)[CH2]=[CH2]1
            2 | 16 | 3 | C1C2C[Pd]12(Cl)<-N  [CH2]1=[CH]2[CH2][Pd]12(Cl)<-N  [CH2]1=[CH]2[CH2-]->[Pd+]<-1<-2(Cl)<-N
            0 | 12 | 1 | c12c3c4c5c6c1[Cr]23456  C12C3C4C5C6C1[Cr]23456  [CH]12=[CH]3[CH]4=[CH]5[CH]6=[CH]1[Cr]23456
            2 | 18 | 2 | C12C3C4C5C1[Fe]23451234C5C1C2C3C45  c12c3c4c5c1[Fe]23451234c5c1c2c3c45  [Fe+2].c1cc[cH-]c1.c1cc[cH-]c1
            2 | 16 | 4 | N->[Pd]1(Cl)Cl[Pd](Cl)(<-N)Cl1  N->[Pd]1(Cl)<-Cl[Pd](Cl)(<-N)<-Cl1  N->[Pd-]1(Cl)[Cl+][Pd-](Cl)(<-N)[Cl+]1
            3 |  8 | 4 | Cl[Al]1(Cl)Cl[Al](Cl)(Cl)Cl1  Cl[Al-]1(Cl)[Cl+][Al-](Cl)(Cl)[Cl+]1
            2 | 16 | 4 | CB(C)[Pt](Cl)(<-N)<-N  C[B-](C)->[Pt+](Cl)(<-N)<-N
            """)
    void allSpellingsCountAlike(int oxidationState, int electrons, int sites, String spellings) throws Exception {
        List<String> all = List.of(spellings.split(" +", -1));
        Molecule first = Smiles.parse(all.get(0));
        for (String smiles : all) {
            Molecule molecule = Smiles.parse(smiles);
            Molecule ionic = IonicForm.of(molecule);

            assertThat(Isomers.same(first, molecule)).as(smiles).isTrue();
            assertThat(ionic.charge()).as(smiles).isEqualTo(molecule.charge());
            for (int metal : Sites.metalCenters(molecule)) {
                MetalCenter center = MetalCenter.at(molecule, metal);
                assertThat(List.of(
                                center.oxidationState(),
                                center.electronCount(),
                                center.sites().size()))
                        .as(smiles)
                        .containsExactly(oxidationState, electrons, sites);
                assertThat(ionic.bondsOf(metal))
                        .allMatch(bond -> bond.to() == metal && bond.kind() != Bond.Kind.COVALENT);
            }
            assertThat(IonicForm.of(new Molecule(ionic.atoms(), ionic.bonds(), ionic.stereo())))
                    .as(smiles)
                    .isEqualTo(ionic);
            assertThat(Isomers.same(first, IonicForm.neutralSpelling(molecule)))
                    .as(smiles)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N->[Pt+2](<-N)(<-[Cl-])<-[Cl-]", "[O-2]->[V+5](<-[F-])(<-[F-])<-[F-]",
                        "[Fe+2].c1cc[cH-]c1.c1cc[cH-]c1",
                "Cn1cc[n+](C)[c-]1->[Au+]<-[Cl-]", "C[CH-2]->[Ta+2](C)(C)C", "N->[Pd-]1(Cl)[Cl+][Pd-](Cl)(<-N)[Cl+]1"
            })
    void theNeutralSpellingHasNoCharges(String smiles) throws Exception {
        assertThat(IonicForm.neutralSpelling(Smiles.parse(smiles)).atoms()).allMatch(atom -> atom.charge() == 0);
    }

    @Test
    void aCarbeneOnAnEarlyMetalStaysOne() throws Exception {
        Molecule carbene = Smiles.parse("C[C](C)->[W](C#O)(C#O)(C#O)(C#O)C#O");

        assertThat(MetalCenter.at(IonicForm.neutralSpelling(carbene), 3).oxidationState())
                .isZero();
    }

    @Test
    void aMoleculeWithoutBoundMetalsIsItsOwnIonicForm() throws Exception {
        for (String smiles : List.of("CC(=O)[O-].[Na+]", "C[Sn](C)(C)C")) {
            Molecule molecule = Smiles.parse(smiles);

            assertThat(IonicForm.of(molecule)).isSameAs(molecule);
        }
    }
}
