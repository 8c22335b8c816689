package org.molwright.depiction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.molwright.chemistry.Groups;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Point;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;

class HapticShapesTest {

    private static List<String> inkOf(Depiction depiction) {
        return depiction
                .glyphs()
                .map(glyph -> glyph.bounds().toString())
                .sorted()
                .toList();
    }

    private static Sketch ferrocene() throws ChemistryException {
        return Groups.typed(Groups.typed(Sketch.EMPTY.withNewAtom(Element.FE, Point.ORIGIN), 0, "Cp"), 0, "Cp");
    }

    @Test
    void eachRingHasOneLineToTheMetalAndACircle() throws ChemistryException {
        Depiction depiction = new Depiction(DrawingStyle.DEFAULT);
        depiction.update(ferrocene(), Descriptors.NONE);

        assertThat(depiction.glyphs()).hasSize(1 + 2 * (5 + 1 + 1));
    }

    @Test
    void editsRedrawAllThatTheyChange() throws ChemistryException {
        Random random = new Random(1);
        Sketch whole = ferrocene();
        Depiction followed = new Depiction(DrawingStyle.DEFAULT);
        for (int step = 0; step < 100; step++) {
            SketchBond bond = whole.bonds().get(random.nextInt(whole.bonds().size()));
            Sketch edited = switch (step % 4) {
                case 0 -> whole.without(Selection.ofBond(bond));
                case 1 -> whole.withoutAtoms(Set.of(bond.from()));
                case 2 -> whole.withBond(SketchBond.plain(bond.from(), bond.to(), BondOrder.SINGLE));
                default ->
                    whole.withAtomsChanged(
                            Set.of(bond.to()), atom -> atom.at(atom.point().plus(new Point(0.3, 0.2))));
            };
            for (Sketch sketch : List.of(whole, edited)) {
                Depiction fresh = new Depiction(DrawingStyle.DEFAULT);
                fresh.update(sketch, Descriptors.NONE);
                followed.update(sketch, Descriptors.NONE);
                assertThat(inkOf(followed)).isEqualTo(inkOf(fresh));
            }
        }
    }
}
