package org.molwright.forcefield.metal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Springs on distances, angles and flatness between points. A point is an atom, or the middle of several. Energies are in
 * kcal/mol, lengths in Å and angles in radians. An instance serves one thread.
 */
final class SiteSprings {
    /** In Å. Gives coincident points a distance to divide by. */
    private static final double SHORTEST = 1e-9;

    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Bend> bends = new ArrayList<>();
    private final List<Plane> planes = new ArrayList<>();
    private final Map<List<List<Integer>>, Arm> arms = new LinkedHashMap<>();
    private final List<Arm> armList = new ArrayList<>();

    private record Stretch(Arm arm, double length, double stiffness) {}

    /** A wall only keeps the angle from closing. */
    private record Bend(Arm first, Arm second, double angle, double stiffness, boolean wall) {}

    private record Plane(Arm first, Arm second, Arm third, double stiffness) {}

    /** The vector from one point to another, with the derivatives of the energy by its direction and its length. */
    private static final class Arm {
        final int[] from;
        final int[] to;
        final double[] unit = new double[3];
        final double[] byUnit = new double[3];
        double length;
        double byLength;

        Arm(List<Integer> from, List<Integer> to) {
            this.from = from.stream().mapToInt(atom -> 3 * atom).toArray();
            this.to = to.stream().mapToInt(atom -> 3 * atom).toArray();
        }

        void measure(double[] x) {
            for (int axis = 0; axis < 3; axis++) {
                unit[axis] = mean(x, to, axis) - mean(x, from, axis);
                byUnit[axis] = 0;
            }
            length = Math.sqrt(dot(unit, unit)) + SHORTEST;
            for (int axis = 0; axis < 3; axis++) {
                unit[axis] /= length;
            }
            byLength = 0;
        }

        void addGradient(double[] gradient) {
            double along = byLength - dot(byUnit, unit) / length;
            for (int axis = 0; axis < 3; axis++) {
                double slope = byUnit[axis] / length + along * unit[axis];
                for (int offset : to) {
                    gradient[offset + axis] += slope / to.length;
                }
                for (int offset : from) {
                    gradient[offset + axis] -= slope / from.length;
                }
            }
        }

        private static double mean(double[] x, int[] offsets, int axis) {
            double sum = 0;
            for (int offset : offsets) {
                sum += x[offset + axis];
            }
            return sum / offsets.length;
        }
    }

    void stretch(int atom, int other, double length, double stiffness) {
        stretches.add(new Stretch(arm(atom, List.of(other)), length, stiffness));
    }

    void bend(List<Integer> first, int vertex, List<Integer> second, double degrees, double stiffness) {
        bends.add(new Bend(arm(vertex, first), arm(vertex, second), Math.toRadians(degrees), stiffness, false));
    }

    void wall(int first, int vertex, int second, double degrees, double stiffness) {
        bends.add(new Bend(
                arm(vertex, List.of(first)), arm(vertex, List.of(second)), Math.toRadians(degrees), stiffness, true));
    }

    /** Keeps three points in one plane with the vertex. */
    void plane(int vertex, List<List<Integer>> points, double stiffness) {
        planes.add(new Plane(
                arm(vertex, points.get(0)), arm(vertex, points.get(1)), arm(vertex, points.get(2)), stiffness));
    }

    /** Starts an evaluation. */
    void measure(double[] x) {
        for (int arm = 0; arm < armList.size(); arm++) {
            armList.get(arm).measure(x);
        }
    }

    double stretching() {
        double energy = 0;
        for (int index = 0; index < stretches.size(); index++) {
            Stretch spring = stretches.get(index);
            double excess = spring.arm.length - spring.length;
            energy += 0.5 * spring.stiffness * excess * excess;
            spring.arm.byLength += spring.stiffness * excess;
        }
        return energy;
    }

    double bending() {
        double energy = 0;
        for (int index = 0; index < bends.size(); index++) {
            energy += bend(bends.get(index));
        }
        return energy;
    }

    double flattening() {
        double energy = 0;
        for (int index = 0; index < planes.size(); index++) {
            Plane plane = planes.get(index);
            double volume = 0;
            for (int axis = 0; axis < 3; axis++) {
                volume += plane.first.unit[axis] * cross(plane.second, plane.third, axis);
            }
            energy += 0.5 * plane.stiffness * volume * volume;
            for (int axis = 0; axis < 3; axis++) {
                plane.first.byUnit[axis] += plane.stiffness * volume * cross(plane.second, plane.third, axis);
                plane.second.byUnit[axis] += plane.stiffness * volume * cross(plane.third, plane.first, axis);
                plane.third.byUnit[axis] += plane.stiffness * volume * cross(plane.first, plane.second, axis);
            }
        }
        return energy;
    }

    /** Ends an evaluation. */
    void addGradient(double[] gradient) {
        for (int arm = 0; arm < armList.size(); arm++) {
            armList.get(arm).addGradient(gradient);
        }
    }

    /** A parabola in the cosine is smooth at 180°, where one in the angle has a cusp. A straight angle gets 1 + cos θ. */
    private static double bend(Bend bend) {
        double cosine = dot(bend.first.unit, bend.second.unit);
        double rest = Math.cos(bend.angle);
        double energy = bend.stiffness * (1 + cosine);
        double slope = bend.stiffness;
        if (rest > -0.999) {
            double excess = bend.wall ? Math.max(0, cosine - rest) : cosine - rest;
            slope = bend.stiffness * excess / Math.max(0.25, 1 - rest * rest);
            energy = 0.5 * slope * excess;
        }
        for (int axis = 0; axis < 3; axis++) {
            bend.first.byUnit[axis] += slope * bend.second.unit[axis];
            bend.second.byUnit[axis] += slope * bend.first.unit[axis];
        }
        return energy;
    }

    private Arm arm(int from, List<Integer> to) {
        return arms.computeIfAbsent(List.of(List.of(from), to), key -> {
            armList.add(new Arm(key.get(0), to));
            return armList.get(armList.size() - 1);
        });
    }

    private static double cross(Arm one, Arm other, int axis) {
        return one.unit[(axis + 1) % 3] * other.unit[(axis + 2) % 3]
                - one.unit[(axis + 2) % 3] * other.unit[(axis + 1) % 3];
    }

    private static double dot(double[] u, double[] v) {
        return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
    }
}
