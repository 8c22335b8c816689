package org.molwright.builder;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.molwright.builder.align.RigidFit;
import org.molwright.builder.regrow.AmideEsterBonds;
import org.molwright.builder.regrow.EditedAtoms;
import org.molwright.builder.regrow.GraftedStart;
import org.molwright.builder.regrow.SmallEditStart;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Rings;
import org.molwright.forcefield.ForceField;
import org.molwright.model.ChemistryException;
import org.molwright.model.Constraint;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Progress;
import org.molwright.model.Valence;

/**
 * Brings a geometry up to date with an edit of its molecule, moving as little of it as will do.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Regrowth {
    /** The method of a geometry that has grown edit by edit, and has never been optimized as a whole. */
    public static final String METHOD = "Live 3D";

    /** In Å: how far a bond, or two atoms across an angle, may be from the distance in a fresh geometry. */
    private static final double BOND_SLACK = 0.06;

    private static final double ANGLE_SLACK = 0.2;

    private static final Logger LOG = Logger.getLogger(Regrowth.class.getName());

    private final Geometry old;
    private final Molecule edited;
    private final Geometry fresh;
    private final ForceField forceField;
    private final Progress progress;

    private Regrowth(Geometry old, Molecule edited, Geometry fresh, ForceField forceField, Progress progress) {
        this.old = old;
        this.edited = edited;
        this.fresh = fresh;
        this.forceField = forceField;
        this.progress = progress;
    }

    /** Whether nothing would be lost by building it again: it is neither imported, adjusted by hand, nor from xtb. */
    public static boolean isExpendable(Geometry geometry) {
        return switch (GeometryOrigin.of(geometry)) {
            case FORCE_FIELD, LIVE_3D -> true;
            case PROGRAM, OTHER -> false;
        };
    }

    /**
     * Only new and changed atoms are relaxed. The others stay where they are or, where the edit changes an angle or a
     * configuration or makes an amide or ester, move in rigid
     * pieces. If neither gives a sound geometry, an expendable one is built anew.
     *
     * @return empty if the old geometry would have to be given up, and is not expendable
     * @throws ChemistryException if the edited molecule cannot be built at all
     */
    public static Optional<Geometry> of(Geometry old, Molecule edited, ForceField forceField, Progress progress)
            throws ChemistryException {
        List<EditedAtoms> mappings = EditedAtoms.choices(old.molecule(), edited);
        EditedAtoms first = mappings.get(0);
        boolean expendable = isExpendable(old);
        Function<List<Position>, Geometry> finished =
                grown -> new Geometry(Configurations.fromCoordinates(edited, grown), grown, expendable ? METHOD : "");
        // The ligands that stay cannot make room for one more, nor close the gap of one that has left.
        boolean reshaped = expendable && changesShape(old, edited);
        Optional<List<Position>> quick = (reshaped
                        ? Optional.<Geometry>empty()
                        : afterSmallEdit(old, edited, first, forceField, progress))
                .flatMap(fresh -> new Regrowth(old, edited, fresh, forceField, progress).grown(mappings));
        if (quick.isPresent()) {
            return quick.map(finished);
        }
        Geometry fresh = Geometries.buildEvenIfNotCovered(
                        edited, new BuildOptions(Optional.of(forceField), BuildOptions.DEFAULT_SEED), progress)
                .geometry();
        Regrowth regrowth = new Regrowth(old, edited, fresh, forceField, progress);
        if (reshaped) {
            return Optional.of(regrowth.laidOverOld(first));
        }
        return regrowth.grown(mappings)
                .map(finished)
                .or(() -> expendable ? Optional.of(regrowth.laidOverOld(first)) : Optional.empty());
    }

    private static boolean changesShape(Geometry old, Molecule edited) {
        Complex after = Complex.of(edited);
        if (after.centers().isEmpty()) {
            return false;
        }
        Complex before = Complex.of(old.molecule());
        return after.centers().stream()
                .anyMatch(center -> old.molecule().indexOf(edited.atom(center).id()).stream()
                        .noneMatch(was -> before.centers().contains(was)
                                && before.shape(was) == after.shape(center)
                                && old.molecule().element(was) == edited.element(center)
                                && old.molecule().degree(was) == edited.degree(center)));
    }

    /** A fresh geometry for a small edit, which needs no embedding. */
    private static Optional<Geometry> afterSmallEdit(
            Geometry old, Molecule edited, EditedAtoms mapping, ForceField forceField, Progress progress) {
        Optional<Geometry> start = SmallEditStart.of(old, edited, mapping);
        try {
            return start.isEmpty()
                    ? start
                    : Optional.of(Geometries.optimize(
                                    AmideEsterBonds.trans(start.get(), mapping.changed()), forceField, progress)
                            .geometry());
        } catch (ChemistryException e) {
            LOG.log(Level.FINE, "The edit needs an embedding", e);
            return Optional.empty();
        }
    }

    private Optional<List<Position>> grown(List<EditedAtoms> mappings) {
        EditedAtoms first = mappings.get(0);
        return mappings.stream()
                .flatMap(mapping -> attempt(mapping, mapping.changed(), false).stream())
                .min(Comparator.comparingDouble(
                        result -> result.minimum().orElseThrow().value()))
                .or(() -> attempt(first, widened(first), true))
                .map(result -> result.geometry().positions());
    }

    private Optional<BuildResult> attempt(EditedAtoms mapping, BitSet loose, boolean piecesMove) {
        if (loose.cardinality() == edited.atomCount()) {
            return Optional.empty();
        }
        Geometry start = new Geometry(edited, new GraftedStart(old, mapping, fresh, loose).positions(piecesMove), "");
        List<Constraint> frozen = IntStream.range(0, edited.atomCount())
                .filter(atom -> !loose.get(atom))
                .mapToObj(Constraint::frozen)
                .toList();
        try {
            return Optional.of(Geometries.optimizeEvenIfNotCovered(
                            AmideEsterBonds.settled(start, fresh, mapping.changed()),
                            Optimiser.of(forceField),
                            frozen,
                            progress,
                            Observer.NONE))
                    .filter(result -> loose.stream().allMatch(atom -> isUnstrained(result.geometry(), atom)));
        } catch (ChemistryException e) {
            LOG.log(Level.FINE, "More of the geometry has to move", e);
            return Optional.empty();
        }
    }

    /** The changed atoms, the places whose configuration has changed, and the ring systems that hold any of them. */
    private BitSet widened(EditedAtoms mapping) {
        BitSet loose = mapping.changed();
        BitSet before = (BitSet) loose.clone();
        List<Position> asTheyWere = new GraftedStart(old, mapping, fresh, loose).positions(false);
        edited.stereo().stream()
                .filter(stereo -> stereo.agreement(asTheyWere) < 0)
                .forEach(stereo -> stereo.focus().forEach(loose::set));
        IntStream.range(0, edited.atomCount()).filter(mapping::hasOtherDegree).forEach(loose::set);
        List<int[]> rings = Rings.smallestSet(edited);
        for (int size = -1; size != loose.cardinality(); ) {
            size = loose.cardinality();
            rings.stream()
                    .filter(ring -> IntStream.of(ring).anyMatch(loose::get))
                    .forEach(ring -> IntStream.of(ring).forEach(loose::set));
        }
        IntStream.range(0, edited.atomCount())
                .filter(atom -> edited.degree(atom) == 1 && !before.get(atom) && loose.get(edited.neighbours(atom)[0]))
                .forEach(loose::set);
        return loose;
    }

    private boolean isUnstrained(Geometry geometry, int atom) {
        for (int neighbour : edited.neighbours(atom)) {
            if (deviation(geometry, atom, neighbour) > BOND_SLACK) {
                return false;
            }
            for (int across : edited.neighbours(neighbour)) {
                // Angles at a metal are not compared, because the fresh geometry may have other ligands trans.
                if (edited.degree(neighbour) <= 4
                        && Valence.governs(edited.element(neighbour))
                        && deviation(geometry, atom, across) > ANGLE_SLACK) {
                    return false;
                }
            }
        }
        return true;
    }

    private double deviation(Geometry geometry, int atom, int other) {
        return Math.abs(geometry.position(atom).distanceTo(geometry.position(other))
                - fresh.position(atom).distanceTo(fresh.position(other)));
    }

    private Geometry laidOverOld(EditedAtoms mapping) {
        List<Integer> shared = IntStream.range(0, edited.atomCount())
                .filter(atom -> mapping.oldIndexOf(atom) >= 0)
                .boxed()
                .toList();
        if (shared.isEmpty()) {
            return fresh;
        }
        RigidFit fit = new RigidFit();
        shared.forEach(atom -> fit.add(fresh.position(atom), old.position(mapping.oldIndexOf(atom)), 1));
        return new Geometry(fresh.molecule(), fit.applyTo(fresh.positions()), fresh.method());
    }
}
