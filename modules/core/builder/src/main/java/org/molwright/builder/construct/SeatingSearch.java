package org.molwright.builder.construct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.molwright.builder.minimize.Candidate;
import org.molwright.chemistry.Complex;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Stereo;

/**
 * Builds a complex. Where its arrangement is open, the likeliest ones are tried in turn. With chelate rings several are
 * built and compared, because only the ligand's geometry shows which of them it fits.
 */
public final class SeatingSearch {
    private static final int MOST_TRIED = 6;
    private static final int MOST_COMPARED = 4;

    /** In kcal/mol: an arrangement that is rated this much worse than the first is tried only if that fails. */
    private static final double WINDOW = 5;

    /** The force field's energy also differs by the conformer that each build happens on, so it counts only in part. */
    private static final double ENERGY_SHARE = 0.3;

    /** Makes coordinates for a molecule that states an arrangement at each of its centers. */
    @FunctionalInterface
    public interface Builder {
        Candidate build(Molecule seated) throws ChemistryException;
    }

    private SeatingSearch() {}

    public static Candidate of(Molecule molecule, Builder builder) throws ChemistryException {
        Complex complex = Complex.of(molecule);
        if (complex.centers().isEmpty()) {
            return builder.build(molecule);
        }
        List<List<Stereo.Arrangement>> choices = complex.centers().stream()
                .map(center -> choicesAt(center, complex))
                .toList();
        int count = choices.stream().mapToInt(List::size).max().orElseThrow();
        boolean compares = complex.centers().stream().anyMatch(complex::hasChelates);
        List<ChemistryException> failures = new ArrayList<>();
        Optional<Candidate> best = Optional.empty();
        double lowest = Double.POSITIVE_INFINITY;
        double firstCost = 0;
        for (int rank = 0; rank < count; rank++) {
            int place = rank;
            List<Stereo.Arrangement> seating = new ArrayList<>();
            choices.forEach(own -> seating.add(complex.alignedWith(seating, own.get(place % own.size()))));
            double cost = seating.stream().mapToDouble(complex::cost).sum();
            firstCost = rank == 0 ? cost : firstCost;
            boolean usual = seating.stream().allMatch(each -> each.shape() == complex.shape(each.center()));
            if (best.isPresent() && (!compares || !usual || rank >= MOST_COMPARED || cost > firstCost + WINDOW)) {
                break;
            }
            try {
                Candidate built = builder.build(complex.with(seating));
                if (cost + ENERGY_SHARE * built.energy() < lowest) {
                    lowest = cost + ENERGY_SHARE * built.energy();
                    best = Optional.of(built);
                }
            } catch (MissingParametersException e) {
                throw e;
            } catch (ChemistryException e) {
                failures.add(e);
            }
        }
        return best.orElseThrow(() -> failures.get(0));
    }

    /** The other shapes come last, for a ligand that does not fit the usual one. */
    private static List<Stereo.Arrangement> choicesAt(int center, Complex complex) {
        List<Stereo.Arrangement> choices = new ArrayList<>(complex.choices(center, MOST_TRIED));
        Polyhedron usual = choices.get(0).shape();
        if (complex.stated(center).isEmpty() && complex.hasChelates(center)) {
            Polyhedron.withCorners(usual.corners().size()).stream()
                    .filter(shape -> shape != usual)
                    .forEach(shape -> choices.addAll(complex.isomers(center, shape, 1)));
        }
        return choices;
    }
}
