package org.molwright.forcefield.metal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.molwright.chemistry.Complex;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;

/**
 * A force field's energy of the ligands, plus the springs that hold them on their metals. A metal whose arrangement the
 * molecule does not state keeps the one that the first coordinates show.
 */
public final class ComplexEnergy implements EnergyFunction {
    private final Molecule molecule;
    private final List<EnergyFunction> ligands;
    private final double[] partGradient;
    private @Nullable SiteSprings springs;

    /** The ligands' energy is the sum of these parts. */
    public ComplexEnergy(Molecule molecule, List<EnergyFunction> ligands) {
        this.molecule = molecule;
        this.ligands = List.copyOf(ligands);
        partGradient = new double[3 * molecule.atomCount()];
    }

    /** Whether the molecule has bonds to metals, and the bond orders that tell what its ligands are. */
    public static boolean appliesTo(Molecule molecule) {
        return !Sites.metalCenters(molecule).isEmpty() && molecule.hasBondOrders();
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        double energy = ligands.get(0).evaluate(x, gradient);
        for (int part = 1; part < ligands.size(); part++) {
            energy += ligands.get(part).evaluate(x, partGradient);
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] += partGradient[i];
            }
        }
        SiteSprings held = measured(x);
        energy += held.stretching() + held.bending() + held.flattening();
        held.addGradient(gradient);
        return energy;
    }

    /** The springs count among the bonds, the angles and the out-of-plane terms. */
    @Override
    public Map<String, Double> terms(double[] coordinates) {
        Map<String, Double> terms = new LinkedHashMap<>();
        ligands.forEach(
                part -> part.terms(coordinates).forEach((name, value) -> terms.merge(name, value, Double::sum)));
        SiteSprings held = measured(coordinates);
        terms.merge("bond", held.stretching(), Double::sum);
        terms.merge("angle", held.bending(), Double::sum);
        terms.merge("oop", held.flattening(), Double::sum);
        return Collections.unmodifiableMap(terms);
    }

    private SiteSprings measured(double[] x) {
        if (springs == null) {
            springs = MetalTerms.of(Complex.seated(Geometry.of(molecule, x, "")));
        }
        springs.measure(x);
        return springs;
    }
}
