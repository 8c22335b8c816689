package org.molwright.forcefield.metal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Smiles;
import org.molwright.model.ChemistryException;
import org.molwright.model.Decimals;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Sites;
import org.molwright.model.Tables;
import org.molwright.testing.ReferenceData;

/**
 * Fits the table of lengths to the reference complexes, and holds the shipped table to that fit. With
 * {@code -Dfit.output=FILE} it also writes the table.
 */
class MetalLengthsTest {
    private static final int FOLDS = 10;

    /** Ridge regression: the weight of an increment's square, against that of a bond's squared error. */
    private static final double RIDGE = 2.5;

    /** GFN2-xTB made most of the geometries, and is weaker for lengths than DFT. */
    private static final double DFT_WEIGHT = 2;

    private static final double TEXTBOOK_WEIGHT = 10;

    /** In Å. Larger errors weigh less (Huber, Ann. Math. Stat. 35, 73, 1964), so that a stretched contact bends no table. */
    private static final double OUTLIER = 0.04;

    private static final String HEADER = """
            # Increments in Å to the sum of two covalent radii, for bonds to metals. MetalLengthsTest fits them, by ridge
            # regression, to 203 complexes of tmQM (Balcells and Skjelstad, J. Chem. Inf. Model. 60, 6135, 2020), tmQMg (Kneiding
            # et al., Digital Discovery 2, 618, 2023), Bühl and Kabrede (J. Chem. Theory Comput. 2, 1282, 2006) and MOR41 (Dohm et
            # al., J. Chem. Theory Comput. 14, 2596, 2018), and to its model-labelled textbook-lengths.tsv.
            """;

    private record Sample(int complex, Map<String, Double> shares, double excess, double weight, boolean dft) {
        double error(Map<String, Double> table) {
            return excess
                    - shares.entrySet().stream()
                            .mapToDouble(share -> share.getValue() * table.getOrDefault(share.getKey(), 0.0))
                            .sum();
        }
    }

    @Test
    void theTableIsTheFitAndPredictsComplexesThatWereLeftOut() throws ChemistryException, IOException {
        List<Sample> samples =
                Stream.concat(samples().stream(), textbookSamples().stream()).toList();
        Map<String, Double> table = fit(samples);
        String output = System.getProperty("fit.output");
        if (output != null) {
            Files.writeString(
                    Path.of(output),
                    table.entrySet().stream()
                            .map(row -> row.getKey() + "\t" + Decimals.of(row.getValue(), 4) + "\n")
                            .collect(Collectors.joining("", HEADER, "")));
        }
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        DoubleSummaryStatistics dft = new DoubleSummaryStatistics();
        for (int fold = 0; fold < FOLDS; fold++) {
            int left = fold;
            Map<Boolean, List<Sample>> parts =
                    samples.stream().collect(Collectors.partitioningBy(sample -> sample.complex() % FOLDS == left));
            Map<String, Double> without = fit(parts.get(false));
            for (Sample sample : parts.get(true)) {
                all.accept(Math.abs(sample.error(without)));
                if (sample.dft()) {
                    dft.accept(Math.abs(sample.error(without)));
                }
            }
        }
        System.out.println(
                "Cross-validated mean error of " + all.getCount() + " lengths: " + Decimals.of(all.getAverage(), 3)
                        + " Å; of the " + dft.getCount() + " from DFT: " + Decimals.of(dft.getAverage(), 3) + " Å");
        assertThat(all.getAverage()).isLessThan(0.08);
        assertThat(Tables.rows(MetalLengths.class, "lengths.tsv"))
                .hasSize(table.size())
                .allSatisfy(cells -> assertThat(Double.parseDouble(cells[1]))
                        .as(cells[0])
                        .isCloseTo(table.get(cells[0]), within(1e-3)));
    }

    /** They belong to no fold, so that they are always fitted and never counted. */
    private static List<Sample> textbookSamples() throws ChemistryException {
        List<Sample> samples = new ArrayList<>();
        for (String[] cells : Tables.rows(MetalLengthsTest.class, "textbook-lengths.tsv")) {
            Molecule open = Smiles.parse(cells[0]);
            int metal = Sites.metalCenters(open).get(0);
            Complex complex = Complex.of(open);
            MetalLengths lengths = new MetalLengths(complex.with(complex.choices(metal, 1)));
            for (String item : cells[1].split(", ")) {
                String[] nameAndLength = item.split(" (?=\\d)");
                List<List<Integer>> sites = Sites.at(open, metal).stream()
                        .filter(site -> lengths.donors().name(site.get(0), site).equals(nameAndLength[0]))
                        .toList();
                assertThat(sites).as(cells[0] + " " + item).isNotEmpty();
                for (List<Integer> site : sites) {
                    MetalLengths.Terms terms = lengths.terms(metal, site.get(0));
                    double excess = Double.parseDouble(nameAndLength[1]) - terms.base();
                    samples.add(new Sample(-1, terms.shares(), excess, TEXTBOOK_WEIGHT / sites.size(), false));
                }
            }
        }
        return samples;
    }

    private static List<Sample> samples() throws ChemistryException {
        Iterator<String> lines =
                ReferenceData.text("metals/geometries.xyz").lines().iterator();
        List<Sample> samples = new ArrayList<>();
        int complex = 0;
        for (Map<String, String> row : ReferenceData.table("metals/expected.tsv")) {
            int atoms = Integer.parseInt(lines.next().strip());
            lines.next();
            List<Position> positions = Stream.generate(
                            () -> lines.next().strip().split("\\s+"))
                    .limit(atoms)
                    .map(cells -> new Position(
                            Double.parseDouble(cells[1]), Double.parseDouble(cells[2]), Double.parseDouble(cells[3])))
                    .toList();
            Molecule molecule = Complex.seated(new Geometry(Smiles.parse(row.get("smiles")), positions, ""));
            int metal = Integer.parseInt(row.get("metal_atom")) - 1;
            MetalLengths lengths = new MetalLengths(molecule);
            boolean dft = !row.get("geometry").contains("xTB");
            for (List<Integer> site : Sites.at(molecule, metal)) {
                for (int donor : site) {
                    MetalLengths.Terms terms = lengths.terms(metal, donor);
                    samples.add(new Sample(
                            complex,
                            terms.shares(),
                            positions.get(metal).distanceTo(positions.get(donor)) - terms.base(),
                            (dft ? DFT_WEIGHT : 1) / Math.sqrt(site.size()),
                            dft));
                }
            }
            complex++;
        }
        return samples;
    }

    /** Coordinate descent, with the outliers weighed anew every so often. */
    private static Map<String, Double> fit(List<Sample> samples) {
        Map<String, int[]> users = new TreeMap<>();
        samples.forEach(sample -> sample.shares()
                .keySet()
                .forEach(key -> users.computeIfAbsent(
                        key,
                        any -> IntStream.range(0, samples.size())
                                .filter(index -> samples.get(index).shares().containsKey(key))
                                .toArray())));
        List<String> keys = List.copyOf(users.keySet());
        int[][] rows = users.values().toArray(int[][]::new);
        double[][] shares = keys.stream()
                .map(key -> IntStream.of(users.get(key))
                        .mapToDouble(index -> samples.get(index).shares().get(key))
                        .toArray())
                .toArray(double[][]::new);
        double[] errors = samples.stream().mapToDouble(Sample::excess).toArray();
        double[] weights = new double[errors.length];
        double[] increments = new double[keys.size()];
        for (int sweep = 0; sweep < 600; sweep++) {
            if (sweep % 20 == 0) {
                Arrays.setAll(weights, i -> samples.get(i).weight() * OUTLIER / Math.max(OUTLIER, Math.abs(errors[i])));
            }
            for (int key = 0; key < increments.length; key++) {
                double slope = -RIDGE * increments[key];
                double curvature = RIDGE;
                for (int i = 0; i < rows[key].length; i++) {
                    slope += weights[rows[key][i]] * shares[key][i] * errors[rows[key][i]];
                    curvature += weights[rows[key][i]] * shares[key][i] * shares[key][i];
                }
                increments[key] += slope / curvature;
                for (int i = 0; i < rows[key].length; i++) {
                    errors[rows[key][i]] -= shares[key][i] * slope / curvature;
                }
            }
        }
        Map<String, Double> table = new TreeMap<>();
        IntStream.range(0, increments.length).forEach(key -> table.put(keys.get(key), increments[key]));
        return table;
    }
}
