package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.molwright.model.Bond;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Position;

class ComplexPerceptionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cl[Pt-2](Cl)(Cl)Cl | -2 | Pt 0 0 0, Cl 2.3 0 0, Cl -2.3 0 0, Cl 0 2.3 0, Cl 0 -2.3 0
            O=[Cr](=O)(F)F     |  0 | Cr 0 0 0, O .91 .91 .91, O .91 -.91 -.91, F -1 1 -1, F -1 -1 1
            N#C[Au]C#O         |  0 | Au 0 0 0, C 1.97 0 0, N 3.12 0 0, C -1.95 0 0, O -3.08 0 0
            B1[H]B[H]1         |  0 | B 0.88 0 0, B -0.88 0 0, H 0 0.98 0, H 0 -0.98 0, H 1.46 0 1, H 1.46 0 -1, H -1.46 0 1, H -1.46 0 -1
            Cl[Al]1(Cl)Cl[Al](Cl)(Cl)Cl1 | 0 | Al 1.6 0 0, Al -1.6 0 0, Cl 0 1.59 0, Cl 0 -1.59 0, Cl 2.6 0 1.8, Cl 2.6 0 -1.8, Cl -2.6 0 1.8, Cl -2.6 0 -1.8
            Cl[Pd-]1(Cl)Cl[Pd-](Cl)(Cl)Cl1 | -2 | Pd 1.7 0 0, Pd -1.7 0 0, Cl 0 1.6 0, Cl 0 -1.6 0, Cl 3.3 1.62 0, Cl 3.3 -1.62 0, Cl -3.3 1.62 0, Cl -3.3 -1.62 0
            [H]1[H]->[Cu]<-1Cl |  0 | Cu 0 0 0, Cl -2.06 0 0, H 1.58 0.4 0, H 1.58 -0.4 0
            [H][Au-][H]        | -1 | Au 0 0 0, H 1.65 0 0, H -1.65 0 0
            C1=O->[Zn+]O1      |  1 | Zn 0 0 0, O 1.7 1.1 0, O 1.7 -1.1 0, C 2.3 0 0, H 3.4 0 0
            C1=C->[Cu]<-1Cl    |  0 | Cu 0 0 0, Cl -2.07 0 0, C 1.9 .68 0, C 1.9 -.68 0, H 2 1.24 .92, H 2 1.24 -.92, H 2 -1.24 .92, H 2 -1.24 -.92
            """)
    void findsLigandsAndOxidationStates(String smiles, int charge, String atoms) throws Exception {
        Molecule found = Cloud.parse(atoms).perceive(charge);

        assertThat(found.hasBondOrders()).isTrue();
        assertThat(Isomers.same(found.withStereo(List.of()), Smiles.parse(smiles)))
                .as(Smiles.write(found))
                .isTrue();
    }

    @Test
    void anAgosticHydrogenStaysOnItsCarbon() {
        Molecule found = Cloud.parse("Ti 0 0 0, C 2.05 0 0, H 1.85 1.1 0, H 2.6 -.35 .88, H 2.6 -.35 -.88")
                .perceive(3);

        assertThat(found.neighbours(0)).containsExactly(1);
        assertThat(found.atom(0).charge()).isEqualTo(4);
    }

    @Test
    void ringsThatLieFaceOnAreHaptic() throws Exception {
        Cloud cloud = Cloud.parse("Fe 0 0 0");
        for (int corner = 0; corner < 10; corner++) {
            Position outward = new Position(Math.cos(corner * Math.PI / 5), Math.sin(corner * Math.PI / 5), 0);
            Position middle = new Position(0, 0, corner % 2 == 0 ? 1.65 : -1.65);
            cloud.add(Element.C, middle.plus(outward.times(1.22)));
            cloud.add(Element.H, middle.plus(outward.times(2.3)));
        }

        assertThat(Isomers.same(cloud.perceive(), ChemicalNames.parse("ferrocene")))
                .isTrue();
        assertThat(cloud.perceive().bondsOf(0)).hasSize(10).allMatch(bond -> bond.kind() == Bond.Kind.CONTACT);
        assertThat(cloud.perceive(1).atom(0).charge()).isEqualTo(3);
    }
}
