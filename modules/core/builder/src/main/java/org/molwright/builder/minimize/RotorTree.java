package org.molwright.builder.minimize;

import java.util.Arrays;
import java.util.function.Predicate;
import org.molwright.builder.shape.Skeleton;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;

/**
 * A molecule as a tree of groups, jointed at its open-chain single bonds. It maps <em>variables</em> to coordinates. They
 * are x, y and z of each atom, and then for each rotor an angle in radians that turns its branch about the bond and a
 * vector that tilts the branch about the bond's far atom. The joints move a branch of any size without straining it,
 * which a straight step cannot. Gradients come back through the force and torque on each branch: Abe et al., Comput.
 * Chem. 8, 239 (1984).
 */
public final class RotorTree {
    /** The variables of one rotor: the angle, then the tilt, whose length is about its angle while that is small. */
    static final int JOINT = 4;

    /** Group 0 stands still. Rotor r turns group r + 1 and the groups that hang from it, which come later. */
    private final int[] groupOf;

    private final int[] bases;
    private final int[] tips;

    /** For each group its motion, and between each two the motion of the later one before its turn. */
    private final double[] motions;

    /** For each group with those that hang from it: the sum of the gradient, and of its moment about the origin. */
    private final double[] loads;

    private final double[] scratch = new double[MotionMatrices.SIZE];
    private int count;

    /** With a rotor at each open-chain single bond that has something to turn and passes the test. */
    public RotorTree(Skeleton skeleton, Predicate<Bond> wanted) {
        int atoms = skeleton.atomCount();
        groupOf = new int[atoms];
        Arrays.fill(groupOf, -1);
        bases = new int[atoms];
        tips = new int[atoms];
        int[] queue = new int[atoms];
        int reached = 0;
        int nextRoot = 0;
        for (int visited = 0; visited < atoms; visited++) {
            if (visited == reached) {
                while (groupOf[nextRoot] >= 0) {
                    nextRoot++;
                }
                groupOf[nextRoot] = 0;
                queue[reached++] = nextRoot;
            }
            int atom = queue[visited];
            for (int next : skeleton.neighbours(atom)) {
                if (groupOf[next] < 0) {
                    Bond bond = skeleton.molecule().bondBetween(atom, next).orElseThrow();
                    groupOf[next] = isRotor(skeleton, bond) && wanted.test(bond) ? addRotor(atom, next) : groupOf[atom];
                    queue[reached++] = next;
                }
            }
        }
        motions = new double[motionOf(count + 1)];
        motions[0] = 1;
        motions[4] = 1;
        motions[8] = 1;
        loads = new double[6 * (count + 1)];
    }

    private static boolean isRotor(Skeleton skeleton, Bond bond) {
        return bond.order() == BondOrder.SINGLE
                && skeleton.neighbours(bond.from()).length > 1
                && skeleton.neighbours(bond.to()).length > 1
                && ((!skeleton.isMetal(bond.from()) && !skeleton.isMetal(bond.to())) || skeleton.turnsAtMetal(bond))
                && skeleton.isOpenChain(bond);
    }

    private int addRotor(int base, int tip) {
        bases[count] = base;
        tips[count] = tip;
        return ++count;
    }

    public int count() {
        return count;
    }

    /** The atom of a rotor's bond that is on the side which stands still. */
    public int base(int rotor) {
        return bases[rotor];
    }

    public int tip(int rotor) {
        return tips[rotor];
    }

    int groupOf(int atom) {
        return groupOf[atom];
    }

    boolean turns(Bond bond) {
        return groupOf[bond.from()] != groupOf[bond.to()];
    }

    /** For each atom, whether the rotor moves it. The tip counts as moved. */
    public boolean[] branch(int rotor) {
        boolean[] groups = new boolean[count + 1];
        groups[rotor + 1] = true;
        for (int later = rotor + 1; later < count; later++) {
            groups[later + 1] = groups[groupOf[bases[later]]];
        }
        boolean[] moved = new boolean[groupOf.length];
        for (int atom = 0; atom < moved.length; atom++) {
            moved[atom] = groups[groupOf[atom]];
        }
        return moved;
    }

    /** The variables that stand for these coordinates, with every joint at rest. */
    double[] variablesAt(double[] x) {
        return Arrays.copyOf(x, x.length + JOINT * count);
    }

    /** New coordinates with one rotor turned. A positive angle, in radians, makes the dihedrals about its bond greater. */
    public double[] turned(double[] x, int rotor, double angle) {
        double[] variables = variablesAt(x);
        variables[x.length + JOINT * rotor] = angle;
        double[] moved = new double[x.length];
        place(variables, moved);
        return moved;
    }

    /** Writes the coordinates for these variables. */
    void place(double[] variables, double[] x) {
        for (int rotor = 0, joint = x.length; rotor < count; rotor++, joint += JOINT) {
            int own = motionOf(rotor + 1);
            MotionMatrices.rotation(2, variables[joint + 1], variables[joint + 2], variables[joint + 3], scratch);
            MotionMatrices.pivot(variables, 3 * tips[rotor], scratch);
            MotionMatrices.compose(motions, motionOf(groupOf[bases[rotor]]), scratch, own - MotionMatrices.SIZE);
            MotionMatrices.turnAbout(variables, 3 * bases[rotor], 3 * tips[rotor], variables[joint], scratch);
            MotionMatrices.compose(motions, own - MotionMatrices.SIZE, scratch, own);
        }
        for (int atom = 0; atom < groupOf.length; atom++) {
            MotionMatrices.move(motions, motionOf(groupOf[atom]), variables, x, 3 * atom);
        }
    }

    private static int motionOf(int group) {
        return 2 * MotionMatrices.SIZE * group;
    }

    /** Turns the gradient by the coordinates that were placed last into the gradient by the variables. */
    void pullBack(double[] variables, double[] x, double[] g, double[] gradient) {
        Arrays.fill(loads, 0);
        Arrays.fill(gradient, 0);
        for (int atom = 0, i = 0; atom < groupOf.length; atom++, i += 3) {
            int load = 6 * groupOf[atom];
            loads[load] += g[i];
            loads[load + 1] += g[i + 1];
            loads[load + 2] += g[i + 2];
            loads[load + 3] += x[i + 1] * g[i + 2] - x[i + 2] * g[i + 1];
            loads[load + 4] += x[i + 2] * g[i] - x[i] * g[i + 2];
            loads[load + 5] += x[i] * g[i + 1] - x[i + 1] * g[i];
            MotionMatrices.addTurnedBack(motions, motionOf(groupOf[atom]), g[i], g[i + 1], g[i + 2], gradient, i);
        }
        for (int rotor = count - 1; rotor >= 0; rotor--) {
            pullJoint(rotor, variables, x, gradient);
            for (int i = 0; i < 6; i++) {
                loads[6 * groupOf[bases[rotor]] + i] += loads[6 * (rotor + 1) + i];
            }
        }
    }

    /**
     * The joint's own variables feel the torque on its branch. The atoms of its bond feel more than their own gradient:
     * moving them shifts the pivot and tilts the axis, with an effect that is the load on the branch as seen before the
     * joint less the same as seen after it.
     */
    private void pullJoint(int rotor, double[] variables, double[] x, double[] gradient) {
        int base = 3 * bases[rotor];
        int tip = 3 * tips[rotor];
        int load = 6 * (rotor + 1);
        int parent = motionOf(groupOf[bases[rotor]]);
        int own = motionOf(rotor + 1);
        double fx = loads[load];
        double fy = loads[load + 1];
        double fz = loads[load + 2];
        MotionMatrices.addTurnedBack(motions, parent, fx, fy, fz, gradient, tip);
        MotionMatrices.addTurnedBack(motions, own, -fx, -fy, -fz, gradient, tip);

        // The torque about the tip, in the frames of the parent, of the tilted branch and of the turned one.
        double tx = loads[load + 3] - (x[tip + 1] * fz - x[tip + 2] * fy);
        double ty = loads[load + 4] - (x[tip + 2] * fx - x[tip] * fz);
        double tz = loads[load + 5] - (x[tip] * fy - x[tip + 1] * fx);
        double[] t = scratch;
        Arrays.fill(t, 0);
        MotionMatrices.addTurnedBack(motions, parent, tx, ty, tz, t, 0);
        MotionMatrices.addTurnedBack(motions, own - MotionMatrices.SIZE, tx, ty, tz, t, 3);
        MotionMatrices.addTurnedBack(motions, own, tx, ty, tz, t, 6);

        int joint = x.length + JOINT * rotor;
        int tilt = joint + 1;
        double inverse = 1 / (InternalDerivatives.dot(variables, base, tip, base, tip) + MotionMatrices.TINY);
        double damping = 1
                / (4
                        + variables[tilt] * variables[tilt]
                        + variables[tilt + 1] * variables[tilt + 1]
                        + variables[tilt + 2] * variables[tilt + 2]);
        for (int i = 0; i < 3; i++) {
            int j = i == 2 ? 0 : i + 1;
            int k = i == 0 ? 2 : i - 1;
            double pull = inverse
                    * ((t[3 + j] - t[6 + j]) * (variables[tip + k] - variables[base + k])
                            - (t[3 + k] - t[6 + k]) * (variables[tip + j] - variables[base + j]));
            gradient[tip + i] += pull;
            gradient[base + i] -= pull;
            gradient[joint] += t[3 + i] * (variables[tip + i] - variables[base + i]) * Math.sqrt(inverse);
            gradient[tilt + i] = damping * (4 * t[i] + 2 * (t[j] * variables[tilt + k] - t[k] * variables[tilt + j]));
        }
    }
}
