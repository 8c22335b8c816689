package org.molwright.forcefield.metal;

import java.util.List;
import java.util.Map;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.forcefield.ForceField;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Seatings;
import org.molwright.model.Sites;

/** A force field with stiff springs that hold the angles between the sites of each metal as they are in a geometry. */
public record HeldAngles(ForceField plain, Geometry model) implements ForceField {
    /** In kcal/(mol·rad²): several times the springs that pull toward the ideal shape. */
    private static final double STIFFNESS = 1500;

    @Override
    public String id() {
        return plain.id();
    }

    @Override
    public String name() {
        return plain.name();
    }

    /** The molecule is numbered like the model. */
    @Override
    public EnergyFunction compile(Molecule molecule) throws MissingParametersException {
        EnergyFunction energy = plain.compile(molecule);
        SiteSprings springs = new SiteSprings();
        for (int metal : Sites.metalCenters(molecule)) {
            List<List<Integer>> sites = Sites.at(molecule, metal);
            double[][] angles = Seatings.anglesBetween(Sites.directions(metal, sites, model.positions()));
            for (int site = 0; site < sites.size(); site++) {
                for (int other = 0; other < site; other++) {
                    springs.bend(sites.get(site), metal, sites.get(other), angles[site][other], STIFFNESS);
                }
            }
        }
        return new EnergyFunction() {
            @Override
            public double evaluate(double[] x, double[] gradient) {
                double value = energy.evaluate(x, gradient);
                springs.measure(x);
                value += springs.bending();
                springs.addGradient(gradient);
                return value;
            }

            @Override
            public Map<String, Double> terms(double[] coordinates) {
                return energy.terms(coordinates);
            }
        };
    }
}
