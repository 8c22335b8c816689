package org.molwright.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.molwright.builder.Builds.RELAXED;
import static org.molwright.builder.Builds.angle;
import static org.molwright.builder.Builds.distance;
import static org.molwright.builder.Builds.relaxed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Smiles;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Measurements;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Progress;
import org.molwright.model.Sites;
import org.molwright.testing.ReferenceData;

/** Angles are measured here, and not taken from the code that chooses and names the shapes. */
class ComplexesTest {
    private static final String CARBONYL = "(<-[C-]#[O+])";
    private static final String FERROCENE = "C12C3C4C5C1[Fe]23451678C2C1C6C7C82";
    private static final String ZIRCONOCENE = "Cl[Zr]23456789(Cl)(C1C2C3C4C51)C1C6C7C8C91";

    @ParameterizedTest
    @CsvSource({
        "CP(C)(C)[Pd](P(C)(C)C)(P(C)(C)C)P(C)(C)C, 109 109 109 109 109 109",
        "N#C[Ni-2](C#N)(C#N)C#N, 90 90 90 90 180 180",
        "Cl[Ni-2](Cl)(Cl)Cl, 109 109 109 109 109 109",
        "CP(C)(C)[Ni](C)(C)P(C)(C)C, 90 90 90 90 180 180",
        "Cl[Pt-]1(Cl)(Cl)[CH2][CH2]1, 90 90 90 90 180 180",
        "Cl[Sn]Cl, 96",
        "Cl[Sn-](Cl)Cl, 96 96 96",
        "C[Bi](C)C, 96 96 96",
        "Cl[Au]P(C)(C)C, 180",
        "[Fe]" + CARBONYL + CARBONYL + CARBONYL + CARBONYL + CARBONYL + ", 90 90 90 90 90 90 120 120 120 180",
        FERROCENE + ", 180",
        ZIRCONOCENE + ", 95 106 106 106 106 130",
        "[Mn]1234" + CARBONYL + CARBONYL + CARBONYL + "C5C1C2C3C45, 92 92 92 124 124 124",
        "C[W](C)(C)(C)(C)C, 82 82 82 82 82 82 82 82 82 135 135 135 135 135 135"
    })
    void theShapeFollowsFromSitesDCountAndLigands(String smiles, String expected) throws ChemistryException {
        double[] angles =
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Geometry built = relaxed(smiles);
        assertThat(siteAngles(built)).containsExactly(angles, within(6.0));
        assertThat(siteAngles(
                        Geometries.optimize(built, Builds.MMFF, Progress.NONE).geometry()))
                .containsExactly(siteAngles(built), within(0.5));
        assertThat(siteAngles(Builds.build(smiles, Builds.UNIVERSAL).geometry()))
                .containsExactly(angles, within(9.0));
        assertThat(siteAngles(Builds.unrelaxed(smiles))).containsExactly(angles, within(12.0));
    }

    @Test
    void everyNumberOfSitesIsBuilt() throws ChemistryException {
        for (int waters = 1; waters <= 12; waters++) {
            Geometry built = relaxed("[La+3]" + "(<-O)".repeat(waters));
            assertThat(DoubleStream.of(siteAngles(built))).allMatch(angle -> angle > 58);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "[Pt@SP1](Cl)(Cl)(P(C)(C)C)P(C)(C)C, [Pt@SP1+2](<-[Cl-])(<-[Cl-])(<-P(C)(C)C)<-P(C)(C)C, [Pt@SP1-2](Cl)(Cl)([P+](C)(C)C)[P+](C)(C)C",
        "[Ni](=C=O)(=C=O)(=C=O)=C=O, [Ni](<-[C-]#[O+])(<-[C-]#[O+])(<-[C-]#[O+])<-[C-]#[O+], [Ni-4](C#[O+])(C#[O+])(C#[O+])C#[O+]"
    })
    void plainBondsDativeBondsAndChargesGiveOneGeometry(String plain, String dative, String charged)
            throws ChemistryException {
        double[] coordinates = relaxed(plain).coordinates();
        assertThat(relaxed(dative).coordinates()).containsExactly(coordinates, within(1e-6));
        assertThat(relaxed(charged).coordinates()).containsExactly(coordinates, within(1e-6));
    }

    @Test
    void theLigandsKeepTheirOwnLengthsAndTheMetalsAreThoseOfExperiment() throws ChemistryException {
        assertThat(distance(relaxed("[Cr]" + CARBONYL.repeat(6)), 0, 1)).isCloseTo(1.91, within(0.03));
        Geometry ferrocene = relaxed(FERROCENE);
        assertThat(distance(ferrocene, 0, 5)).isCloseTo(2.05, within(0.03));
        assertThat(distance(ferrocene, 0, 1)).isCloseTo(1.43, within(0.02));
        Geometry nitroprusside = relaxed("O=N[Fe-2](C#N)(C#N)(C#N)(C#N)C#N");
        assertThat(distance(nitroprusside, 0, 1)).isCloseTo(1.14, within(0.03));
        assertThat(distance(nitroprusside, 1, 2)).isCloseTo(1.66, within(0.05));
        Geometry free = relaxed("n1ccccc1");
        Geometry bound = relaxed("n1(->[Au]Cl)ccccc1");
        assertThat(distance(bound, 0, 3)).isCloseTo(distance(free, 0, 1), within(0.01));
        Geometry even = relaxed("O1C(C)=CC(C)=O->[Au]1(C)C");
        assertThat(distance(even, 0, 1)).isCloseTo(distance(even, 4, 6), within(0.015));
    }

    @Test
    void optimizingKeepsAShapeThatIsNotTheUsualOne() throws ChemistryException {
        Geometry square = relaxed("Cl[Ni@SP1-2](Cl)(Cl)Cl");
        Geometry bare = new Geometry(square.molecule().withStereo(List.of()), square.positions(), "");
        BuildResult result = Geometries.optimize(bare, Builds.MMFF, Progress.NONE);
        assertThat(angle(result.geometry(), 0, 1, 3)).isGreaterThan(175);
        assertThat(result.notes()).anyMatch(note -> note.contains("square planar (tetrahedral is usual)"));
    }

    @Test
    void theChosenIsomerIsNamedAndConformersKeepIt() throws ChemistryException {
        BuildResult open = Builds.build("Cl[Co](Cl)(Cl)([NH3])([NH3])[NH3]", RELAXED);
        boolean mer = Stream.of(
                        angle(open.geometry(), 0, 1, 2),
                        angle(open.geometry(), 0, 1, 3),
                        angle(open.geometry(), 2, 1, 3))
                .anyMatch(angle -> angle > 160);
        assertThat(open.warnings()).singleElement().asString().contains("Co2", mer ? "mer" : "fac");

        Conformers found = Conformers.search(
                Smiles.parse("Cl[Pd@SP2-2](Cl)(SCC)SCC"), RELAXED, new ConformerOptions(6, 1, true), Progress.NONE);
        assertThat(found.list())
                .hasSizeGreaterThan(2)
                .allSatisfy(each -> assertThat(angle(each.geometry(), 0, 1, 2)).isGreaterThan(160));
    }

    @ParameterizedTest
    @CsvSource({
        "Cl[Pt](Cl)([NH3])[NH3], 2",
        "F[Pt](Cl)([OH2])[NH3], 3",
        "Cl[Co](Cl)(Cl)([NH3])([NH3])[NH3], 2",
        "Cl[Co+](Cl)([OH2])([OH2])([NH3])[NH3], 6",
        "Cl[Co+]12(Cl)([NH2]CC[NH2]1)[NH2]CC[NH2]2, 3",
        "F[Pt](Cl)(Br)(I)([NH3])[OH2], 30",
        "[Co]123([NH2]CC(=O)O1)([NH2]CC(=O)O2)[NH2]CC(=O)O3, 4",
        "[PH3][Pd]1(Cl)Cl[Pd](Cl)([PH3])Cl1, 2",
        "F[Zn-2](Cl)(Br)I, 2",
        "CC1=C->[Pt-]<-1(Cl)(Cl)Cl, 2",
        "OC(=O)C(O)C(O)C(=O)O, 3",
        "CC=CC(C)O, 4",
        "C1CC2CC1C(=O)C2, 2",
        "Oc1ccc2ccccc2c1-c1c(O)ccc2ccccc12, 2",
        "CCO, 1"
    })
    void allIsomersAreListedOnce(String smiles, int count) throws ChemistryException {
        List<Stereoisomers.Isomer> found = Stereoisomers.of(Smiles.parse(smiles), 40, RELAXED, Progress.NONE)
                .list();
        assertThat(found).hasSize(count);
        assertThat(found).extracting(Stereoisomers.Isomer::description).doesNotHaveDuplicates();
        assertThat(found)
                .allSatisfy(isomer -> assertThat(isomer.result().warnings()).isEmpty());
    }

    /** Seen down its threefold axis, each ring of a Δ complex runs clockwise as it goes away: a right-handed screw. */
    @Test
    void deltaIsTheRightHandedPropeller() throws ChemistryException {
        Molecule open = Smiles.parse("[Co+3]123([NH2]CC[NH2]1)([NH2]CC[NH2]2)[NH2]CC[NH2]3");
        for (Stereoisomers.Isomer isomer :
                Stereoisomers.of(open, 2, RELAXED, Progress.NONE).list()) {
            Geometry built = isomer.result().geometry();
            List<Position> middles = Stream.of(1, 5)
                    .map(end -> built.position(end)
                            .plus(built.position(end + 3))
                            .minus(built.position(0).times(2)))
                    .toList();
            Position axis = middles.get(0).cross(middles.get(1));
            Position one = built.position(1).minus(built.position(0));
            Position two = built.position(4).minus(built.position(0));
            boolean rightHanded = one.cross(two).dot(axis) * two.minus(one).dot(axis) > 0;
            assertThat(isomer.description()).endsWith(rightHanded ? "Δ" : "Λ");
        }
    }

    @Test
    void theChloridesOfHoveydasCatalystAreTrans() throws ChemistryException {
        assertThat(angle(relaxed("Cl[Ru]2(Cl)([C]1N(C)CCN1C)=Cc1ccccc1O->2C"), 0, 1, 2))
                .isGreaterThan(140);
    }

    @Test
    void aHydrideTakesTheAxisAtD8() throws ChemistryException {
        Geometry built = relaxed("[H][Co](C#O)(C#O)(C#O)C#O");

        assertThat(IntStream.of(2, 4, 6, 8).mapToDouble(carbon -> angle(built, 0, 1, carbon)))
                .anyMatch(angle -> angle > 170);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        N.N.Cl[Pt]Cl | no bond to N1, N2.
        CP(C)C.Cl[Au] | no bond to P2.
        C=C.Cl[Pd]Cl | no bond to C1, C2.
        CC(=O)C=C(C)O[Ni]Cl | no bond to O3.
        Cl[Ti](Cl)(Cl)C1C=CC=C1 | by one carbon only
        N[Pt](N)(Cl)Cl | Pt(IV), because a plain bond takes the place of a hydrogen at N1, N3.
        Cl[Pt]1(Cl)NCCN1 | Pt(IV), because
        """)
    void aComplexWithoutItsCoordinateBondsGetsAWarning(String smiles, String warning) throws ChemistryException {
        assertThat(Builds.build(smiles, RELAXED).warnings()).anyMatch(each -> each.contains(warning));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[NH3][Ag+][NH3].O",
                "CN(C)[Ti](Cl)(Cl)Cl",
                "COP(OC)(OC)[Pd]P(OC)(OC)OC",
                "O[Fe-](Cl)(Cl)Cl",
                "Cl[Hg]C1C=CC=C1"
            })
    void aComplexThatMayBeMeantGetsNone(String smiles) throws ChemistryException {
        assertThat(Builds.build(smiles, RELAXED).warnings()).isEmpty();
    }

    @Test
    void aListThatIsCutSaysSo() throws ChemistryException {
        Stereoisomers found = Stereoisomers.of(Smiles.parse("CC=CC(C)O"), 3, RELAXED, Progress.NONE);
        assertThat(found.list()).hasSize(3);
        assertThat(found.notes()).singleElement().asString().contains("there may be more");
    }

    @Test
    void bridgesHoldTwoCentersTogether() throws ChemistryException {
        Geometry paddlewheel = relaxed("CC1=[O][Rh]234[O]=C(C)O[Rh]2(O1)([O]=C(C)O3)[O]=C(C)O4");
        assertThat(IntStream.of(2, 4, 13, 17).mapToDouble(oxygen -> angle(paddlewheel, oxygen, 3, 8)))
                .allMatch(angle -> Math.abs(angle - 88) < 4);
        assertThat(distance(relaxed("Cl[Al]1(Cl)Cl[Al](Cl)(Cl)Cl1"), 1, 4)).isCloseTo(3.2, within(0.1));
        assertThat(distance(Builds.build("[BH2]1[H][BH2][H]1", Builds.UNIVERSAL).geometry(), 0, 2))
                .isCloseTo(1.77, within(0.05));
    }

    @Test
    void aCounterIonThatMmffLacksLeavesItTheLigands() throws ChemistryException {
        assertThat(relaxed("[NH3][Ag+][NH3].F[B-](F)(F)F").method()).isEqualTo("MMFF94s");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void aDistortionIsRebuiltInItsOwnHand(double side) throws ChemistryException {
        Geometry pyramid = new Geometry(
                Smiles.parse("Cl[Hg-](Br)I"),
                List.of(
                        new Position(2.2, 0, side),
                        Position.ORIGIN,
                        new Position(-1.2, 2, side),
                        new Position(-1.2, -2.2, side)),
                "");

        Geometry rebuilt = Rebuilding.of(
                        pyramid, molecule -> Geometries.build(molecule, RELAXED, Progress.NONE), Progress.NONE)
                .geometry();

        List<Position> bonds = Sites.directions(1, Sites.at(rebuilt.molecule(), 1), rebuilt.positions());
        assertThat(side * bonds.get(0).cross(bonds.get(1)).dot(bonds.get(2))).isGreaterThan(0.3);
    }

    @Test
    void aDistortedMetalIsRebuiltWithItsAngles() throws ChemistryException {
        Molecule mercury = Smiles.parse("Cl[Hg]Br");
        Geometry bent = new Geometry(
                mercury, List.of(new Position(2.3, 0, 0), Position.ORIGIN, new Position(-2.1, 1.2, 0)), "");
        BuildResult rebuilt =
                Rebuilding.of(bent, molecule -> Geometries.build(molecule, RELAXED, Progress.NONE), Progress.NONE);
        assertThat(angle(rebuilt.geometry(), 0, 1, 2)).isCloseTo(angle(bent, 0, 1, 2), within(3.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ZIRCONOCENE,
                "O1C(C)=CC(C)=O->[Rh]123(<-C=C->2)<-C#C->3",
                "[Cu](<-[Se](C)C)(<-n1ccccc1)I",
                "O=[Mo]1(=O)OO1"
            })
    void theGradientIsTheSlopeOfTheEnergy(String smiles) throws ChemistryException {
        Geometry geometry = relaxed(smiles);
        EnergyFunction energy = Builds.MMFF.compile(Complex.seated(geometry));
        Random random = new Random(1);
        double[] x = DoubleStream.of(geometry.coordinates())
                .map(value -> value + 0.1 * random.nextGaussian())
                .toArray();
        double[] gradient = new double[x.length];
        double[] unused = new double[x.length];
        assertThat(energy.evaluate(x, gradient))
                .isCloseTo(
                        energy.terms(x).values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum(),
                        within(1e-6));
        for (int i = 0; i < x.length; i++) {
            x[i] += 1e-5;
            double above = energy.evaluate(x, unused);
            x[i] -= 2e-5;
            assertThat((above - energy.evaluate(x, unused)) / 2e-5).isCloseTo(gradient[i], within(1e-3));
            x[i] += 1e-5;
        }
    }

    @Test
    void theReferenceComplexesAreBuiltWithTheirDistances() throws ChemistryException {
        List<Double> worst = new ArrayList<>();
        List<Double> all = new ArrayList<>();
        List<Map<String, String>> rows = ReferenceData.table("metals/expected.tsv");
        for (int index = 0; index < rows.size(); index += 3) {
            Map<String, String> row = rows.get(index);
            Geometry built = relaxed(row.get("smiles"));
            String[] donors = row.get("donors").split("[ +]");
            String[] lengths = row.get("distances").split("[ +]");
            List<Double> errors = IntStream.range(0, donors.length)
                    .mapToObj(at -> Math.abs(Double.parseDouble(lengths[at])
                            - distance(
                                    built,
                                    Integer.parseInt(row.get("metal_atom")) - 1,
                                    Integer.parseInt(donors[at]) - 1)))
                    .toList();
            worst.add(Collections.max(errors));
            all.addAll(errors);
        }
        assertThat(worst.stream().filter(error -> error > 0.4).count()).isLessThanOrEqualTo(worst.size() / 20);
        assertThat(all.stream().mapToDouble(Double::doubleValue).average().orElseThrow())
                .isLessThan(0.08);
    }

    /** Ascending, at the first metal. */
    private static double[] siteAngles(Geometry geometry) {
        int metal = Sites.metalCenters(geometry.molecule()).get(0);
        List<Position> sites = Sites.directions(metal, Sites.at(geometry.molecule(), metal), geometry.positions());
        return IntStream.range(0, sites.size())
                .boxed()
                .flatMapToDouble(one -> IntStream.range(0, one)
                        .mapToDouble(two -> Measurements.angle(sites.get(one), Position.ORIGIN, sites.get(two))))
                .sorted()
                .toArray();
    }
}
