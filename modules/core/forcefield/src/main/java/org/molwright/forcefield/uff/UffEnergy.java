package org.molwright.forcefield.uff;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.forcefield.terms.BondVectors;
import org.molwright.forcefield.terms.TorsionSeries;

/** The sum of UFF's five terms for one molecule. */
final class UffEnergy implements EnergyFunction {
    private final BondVectors vectors;
    private final Stretches stretches;
    private final Bends bends;
    private final UffInversions inversions;
    private final TorsionSeries torsions;
    private final Optional<LennardJones> lennardJones;

    /** The graph lists the neighbors by which atoms count as near each other. Without it there is no van der Waals term. */
    UffEnergy(Typing typing, Optional<int[][]> graph) {
        vectors = new BondVectors(typing.molecule());
        stretches = new Stretches(typing, vectors);
        bends = new Bends(typing, vectors);
        inversions = new UffInversions(typing, vectors);
        torsions = Twists.of(typing, vectors);
        lennardJones = graph.map(neighbors -> new LennardJones(typing, neighbors));
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        vectors.measure(x);
        double bonded = stretches.evaluate() + bends.evaluate() + inversions.evaluate() + torsions.evaluate();
        vectors.addGradient(gradient);
        return bonded + vanDerWaals(x, gradient);
    }

    private double vanDerWaals(double[] x, double[] gradient) {
        return lennardJones.isPresent() ? lennardJones.get().evaluate(x, gradient) : 0;
    }

    @Override
    public Map<String, Double> terms(double[] coordinates) {
        vectors.measure(coordinates);
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("bond", stretches.evaluate());
        terms.put("angle", bends.evaluate());
        terms.put("oop", inversions.evaluate());
        terms.put("torsion", torsions.evaluate());
        terms.put("vdw", vanDerWaals(coordinates, new double[coordinates.length]));
        return Collections.unmodifiableMap(terms);
    }
}
