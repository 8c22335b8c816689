package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Formula;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;
import org.molwright.model.Selection;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;
import org.molwright.model.Stereo;

/** Reading, laying out and editing the drawings of metal complexes. */
class ComplexDrawingTest {

    /** A metal with ligands such as {@code Cl:30w}: a label, a bearing in degrees, and w or h for a wedge. */
    private static Sketch star(String metal, String ligands) throws ChemistryException {
        Sketch sketch = Sketch.EMPTY.withNewAtom(Element.ofSymbol(metal).orElseThrow(), Point.ORIGIN);
        for (String ligand : ligands.split(" ")) {
            String[] parts = ligand.split(":");
            int end = sketch.nextAtomId();
            BondMark mark =
                    ligand.endsWith("w") ? BondMark.WEDGE : ligand.endsWith("h") ? BondMark.HASH : BondMark.NONE;
            sketch = sketch.withNewAtom(
                            Element.C, Point.polar(2, Math.toRadians(Integer.parseInt(parts[1].replaceAll("\\D", "")))))
                    .withBond(new SketchBond(0, end, BondOrder.SINGLE, mark));
            sketch = Groups.typed(sketch, end, parts[0]);
        }
        return sketch;
    }

    private static Sketch typed(String metalAndLigands) throws ChemistryException {
        List<String> labels = List.of(metalAndLigands.split(" "));
        Sketch sketch = Sketch.EMPTY.withNewAtom(Element.ofSymbol(labels.get(0)).orElseThrow(), Point.ORIGIN);
        for (String label : labels.subList(1, labels.size())) {
            sketch = Groups.typed(sketch, 0, label);
        }
        return sketch;
    }

    private static String described(Sketch sketch) {
        Complex complex = Complex.of(Perception.unchecked(sketch));
        return complex.stated(0)
                .map(stated -> (stated.shape().description() + " " + complex.name(stated)).strip())
                .orElse("none");
    }

    private static void assertShows(Sketch sketch, Molecule molecule) throws ChemistryException {
        assertThat(Isomers.same(Perception.molecule(sketch), molecule))
                .as("%s", molecule.stereo())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "Pt,Cl:0 NH3:90 Cl:180 NH3:270,square planar trans",
        "Pt,Cl:30 Cl:100 NH3:150 NH3:270,square planar cis",
        "Pt,Cl:30h NH3:150h Cl:210w NH3:330w,square planar trans",
        "Pt,Cl:90 Cl:210 NH3:290w NH3:335h,tetrahedral",
        "Zn,Cl:0w NH3:90 Cl:180 NH3:270,none",
        "Zn,Cl:30h NH3:150h Cl:210w NH3:330w,square planar trans",
        "Co,Cl:30 Cl:90 Cl:150 NH3:210 NH3:270 NH3:330,octahedral fac",
        "Co,Cl:90 Cl:270 Cl:30h NH3:150h NH3:210w NH3:330w,octahedral mer",
        "Co,Cl:30w Cl:150w Cl:270w NH3:90h NH3:210h NH3:330h,octahedral fac",
        "Fe,PMe3:90 CO:162 CO:234 CO:306 CO:18,none"
    })
    void wedgesAndPlacesMeanWhatTheyDoInATextbook(String metal, String ligands, String meaning)
            throws ChemistryException {
        Sketch sketch = star(metal, ligands);
        Sketch fromLigands = sketch.withBonds(sketch.bondsOf(0).stream()
                .filter(bond -> bond.mark().isWedge())
                .map(SketchBond::reversed)
                .toList());

        assertThat(described(sketch)).isEqualTo(meaning);
        assertThat(described(fromLigands)).isEqualTo(meaning);
        assertThat(Perception.findings(fromLigands)).noneMatch(finding -> finding.kind() == Finding.Kind.STRAY_WEDGE);
    }

    @ParameterizedTest
    @CsvSource({
        "PMe3:90 CO:270 CO:180 CO:30h CO:330w,TRIGONAL_BIPYRAMIDAL",
        "PMe3:90 CO:30h CO:150h CO:210w CO:330w,SQUARE_PYRAMIDAL"
    })
    void wedgesTellTheShapesOfFiveSitesApart(String ligands, Polyhedron shape) throws ChemistryException {
        assertThat(Complex.of(Perception.molecule(star("Fe", ligands)))
                        .stated(0)
                        .map(Stereo.Arrangement::shape))
                .hasValue(shape);
    }

    @Test
    void anOpenArrangementIsAFindingAndStaysOpen() throws ChemistryException {
        Molecule open = Smiles.parse("[Pt](Cl)(Cl)(<-[NH3])<-[NH3]");
        Sketch sketch = CleanUp.of(Layout.sketch(open));

        assertShows(sketch, open);
        assertThat(sketch.bonds())
                .filteredOn(bond -> bond.mark() == BondMark.EITHER)
                .hasSize(1);
        assertThat(Perception.findings(sketch))
                .extracting(Finding::message)
                .containsExactly("The arrangement of the ligands at Pt1 is not specified.");
    }

    @Test
    void invertingAMetalGivesTheMirrorImageAndFlippingDoesNot() throws ChemistryException {
        Sketch sketch = typed("Ru bpy bpy bpy");
        Sketch flipped = SketchParts.flipped(sketch, Selection.ofAll(sketch).atomIds(), Point.ORIGIN, new Point(1, 2));

        assertThat(List.of(described(sketch), described(StereoEdits.inverted(sketch, Set.of(0)))))
                .containsExactlyInAnyOrder("octahedral Δ", "octahedral Λ");
        assertThat(described(flipped)).isEqualTo(described(sketch));
    }

    @Test
    void aFlatTrisChelateHasNoHandAndCleanUpGivesItNone() throws ChemistryException {
        Sketch wedged = typed("Co en en en");
        Sketch flat = wedged.withBonds(wedged.bondsOf(0).stream()
                .filter(bond -> bond.mark().isWedge())
                .map(bond -> bond.withMark(BondMark.NONE))
                .toList());

        assertThat(Perception.findings(flat))
                .extracting(Finding::kind)
                .containsExactly(Finding.Kind.UNSPECIFIED_STEREO);
        assertShows(CleanUp.of(flat), Perception.molecule(flat));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ni Cl Br NH3 CO",
                "Ir Cl Br CO",
                "Fe CO CO CO PMe3 Cl",
                "Ru Cl Cl CO CO NH3 NH3",
                "Co en en Cl Cl",
                "Mo Cp CO CO PMe3 Cl",
                "Rh cod Cl PMe3",
                "Ru Cp Cl CO PMe3",
                "Ru Cl Cl PH3 PH3 =CHPh",
                "Sn Cl Br Me"
            })
    void isomersAndShapesAreDrawnAndKept(String complexOfLabels) throws ChemistryException {
        Sketch start = typed(complexOfLabels);
        Molecule open = Perception.molecule(start).withStereo(List.of());
        Complex complex = Complex.of(open);
        Random random = new Random(complexOfLabels.hashCode());
        for (Polyhedron shape : Polyhedron.withCorners(Sites.at(open, 0).size())) {
            for (Stereo.Arrangement isomer : complex.isomers(0, shape, shape == complex.usualShape(0) ? 6 : 1)) {
                List<Stereo> stereo = new ArrayList<>(Perception.molecule(start).stereo());
                stereo.removeIf(Stereo.Arrangement.class::isInstance);
                complex.toCarry(isomer).ifPresent(stereo::add);
                Molecule wanted = open.withStereo(stereo);
                Sketch edited = StereoEdits.showing(start, wanted);
                Sketch turned = SketchParts.rotated(
                        edited, Selection.ofAll(edited).atomIds(), Point.ORIGIN, 7 * random.nextDouble());

                assertShows(Layout.sketch(wanted), wanted);
                assertShows(edited, wanted);
                assertShows(CleanUp.of(turned), wanted);
                assertShows(Hydrogens.drawn(turned, Selection.ofAll(turned).atomIds()), wanted);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Pd Cl Cl PPh3 PPh3,C36H30Cl2P2Pd",
        "Fe Cp Cp,C10H10Fe",
        "Zr Cp* Cp* Cl Cl,C20H30Cl2Zr",
        "Ru bpy bpy bpy,C30H24N6Ru",
        "Ru SIMes PCy3 Cl Cl =CHPh,C46H65Cl2N2PRu",
        "Ni dppe Cl Cl,C26H24Cl2NiP2",
        "Ni cod cod,C16H24Ni",
        "Fe porphyrin Cl,C20H12ClFeN4",
        "Pd allyl PH3 Cl,C3H8ClPPd",
        "Ru p-cymene Cl Cl PMe3,C13H23Cl2PRu"
    })
    void typedLigandsSeatThemselvesWithoutOverlap(String labels, String formula) throws ChemistryException {
        Sketch sketch = typed(labels);

        assertThat(Formula.of(Perception.molecule(sketch)).hill()).isEqualTo(formula);
        assertThat(sketch.atoms())
                .allSatisfy(atom -> assertThat(
                                sketch.withoutAtoms(Set.of(atom.id())).nearestAtom(atom.point(), 0.75))
                        .isEmpty());
    }

    @Test
    void aDrawingFollowsAGeometryOfAnotherIsomer() throws ChemistryException {
        Sketch cis = star("Pt", "Cl:0 Cl:90 Br:180 Br:270");
        Molecule molecule = Perception.molecule(cis);
        Function<List<Integer>, Geometry> seated = corners -> new Geometry(
                molecule,
                Stream.concat(
                                Stream.of(Position.ORIGIN),
                                corners.stream()
                                        .map(corner -> Polyhedron.SQUARE_PLANAR
                                                .corners()
                                                .get(corner)
                                                .times(2.3)))
                        .toList(),
                "");

        assertThat(Perception.shows(cis, seated.apply(List.of(1, 0, 2, 3))))
                .as("like ligands exchanged")
                .isTrue();
        assertThat(described(Reconciliation.of(cis, seated.apply(List.of(0, 2, 1, 3)))
                        .orElseThrow()
                        .updatedSketch()))
                .isEqualTo("square planar trans");
    }

    @ParameterizedTest
    @CsvSource({
        "Cl[Pt@SP2](Cl)([NH3])[NH3], 0, Me, C[Pt@SP2](Cl)([NH3])[NH3]",
        "[Cl-]->[Pt@SP1+2](<-[Cl-])(<-N)<-N, 0, Me, C[Pt@SP1](Cl)([NH3])[NH3]",
        "C[P+](C)(C)[Pt@SP2-2](Br)(Cl)[NH3+], 1, py, c1ccccn1->[Pt@SP2](Br)(Cl)[NH3]",
        "[O+]#[C-]->[Pt@SP3](Br)(Cl)[NH3], 1, PMe3, CP(C)(C)->[Pt@SP3](Br)(Cl)[NH3]",
        "N1CCN->[Pt]<-1(Cl)Cl, 0, bpy, c1cccn2c1-c1ccccn1->[Pt]<-2(Cl)Cl"
    })
    void aLigandTypedOnADonorReplacesItsLigand(String before, int donor, String label, String after)
            throws ChemistryException {
        assertShows(Groups.typed(Layout.sketch(Smiles.parse(before)), donor, label), Smiles.parse(after));
    }

    @Test
    void aLigandFillsAnEvidentVacancy() throws ChemistryException {
        assertThat(described(Groups.typed(star("Pt", "Cl:0 Cl:90 NH3:180"), 0, "NH3")))
                .isEqualTo("square planar cis");
    }

    @ParameterizedTest
    @ValueSource(strings = {"C/[CH]1=[CH](/C)->[Ag+]<-1", "C/[CH]1=[CH](\\C)->[Ag+]<-1"})
    void aBoundAlkeneShowsItsConfigurationWithoutALabel(String smiles) throws ChemistryException {
        Sketch sketch = Layout.sketch(Smiles.parse(smiles));

        assertThat(sketch.bonds()).noneMatch(bond -> bond.mark().isLabel());
        assertShows(sketch, Smiles.parse(smiles));
    }

    @Test
    void labelsInFilesMayBeLigands() throws ChemistryException {
        assertThat(Formula.of(Smiles.parse("*[Ru](*)(*)Cl |$Cp*;;PPh3;CO;$|")).hill())
                .isEqualTo("C29H30ClOPRu");
    }
}
