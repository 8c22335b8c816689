package org.molwright.chemistry.lewis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Measurements;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Position;

/**
 * Bonds from distances: atoms are bonded within the sum of their covalent radii and a tolerance. The tightest contacts
 * are taken first, so an atom with too many loses its longest. Lengths are in Å.
 */
public final class Connectivity {
    private static final double TOLERANCE = 0.45;
    /** Well below the shortest bond, that of H2. */
    private static final double OVERLAP = 0.4;
    /** A contact stretched by more than this may be the diagonal of a four-membered ring. */
    private static final double STRETCHED = 0.15;
    /** In degrees. Three-membered rings stay below it. */
    private static final double WIDEST_TRIANGLE_ANGLE = 75;

    private static final int MOST_NEIGHBOURS = 16;

    private final List<Element> elements;
    private final List<Position> positions;
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final List<Bond> bonds = new ArrayList<>();
    private boolean overlapping;

    /** The stretch is the distance less the sum of the covalent radii. */
    record Contact(int from, int to, double stretch) {}

    public Connectivity(List<Element> elements, List<Position> positions) {
        this.elements = List.copyOf(elements);
        this.positions = List.copyOf(positions);
        elements.forEach(element -> neighbours.add(new ArrayList<>()));
        List<Contact> contacts = contacts();
        List<Contact> atMetals =
                contacts.stream().filter(contact -> metalsIn(contact) == 1).toList();
        Map<Integer, Double> nearMetal = new HashMap<>();
        atMetals.forEach(contact -> Stream.of(contact.from(), contact.to())
                .filter(atom -> elements.get(atom) == Element.H)
                .forEach(atom -> nearMetal.putIfAbsent(atom, contact.stretch())));
        for (Contact contact : contacts) {
            if (metalsIn(contact) == 0 && !isOfHydride(contact, nearMetal)) {
                addIfAccepted(contact);
            }
        }
        new MetalContacts(this.elements, this.positions, neighbours)
                .bonded(atMetals)
                .forEach(this::add);
        contacts.stream()
                .filter(contact -> metalsIn(contact) == 2 && !isBridged(contact.from(), contact.to()))
                .forEach(this::addIfAccepted);
        bonds.removeIf(bond -> elements.get(bond.from()) == Element.B
                && elements.get(bond.to()) == Element.B
                && isBridged(bond.from(), bond.to()));
        bonds.sort(Comparator.comparingInt(Bond::from).thenComparingInt(Bond::to));
    }

    /** Neutral atoms, with their indices as ids, and bonds of unknown order. */
    public Geometry skeleton() {
        List<Atom> atoms = IntStream.range(0, elements.size())
                .mapToObj(index -> Atom.of(index, elements.get(index)))
                .toList();
        return new Geometry(new Molecule(atoms, bonds, List.of()), positions, "");
    }

    /** Whether atoms were left unbonded because they lie on top of others. */
    public boolean hasOverlaps() {
        return overlapping;
    }

    private int metalsIn(Contact contact) {
        return (elements.get(contact.from()).isMetal() ? 1 : 0)
                + (elements.get(contact.to()).isMetal() ? 1 : 0);
    }

    /** A hydrogen that sits on a metal is not also bonded to whatever else is fairly near. */
    private static boolean isOfHydride(Contact contact, Map<Integer, Double> nearMetal) {
        final double loose = 0.3;
        return contact.stretch() > loose
                && Math.min(
                                nearMetal.getOrDefault(contact.from(), TOLERANCE),
                                nearMetal.getOrDefault(contact.to(), TOLERANCE))
                        < contact.stretch();
    }

    /** Two bridges hold main-group atoms close without a bond between them, as in diborane and Al2Me6. */
    private boolean isBridged(int atom, int other) {
        return MetalCenter.groupOf(elements.get(atom)) > 11
                && MetalCenter.groupOf(elements.get(other)) > 11
                && neighbours.get(atom).stream()
                                .filter(bridge -> elements.get(atom).isMetal()
                                        ? !elements.get(bridge).isMetal()
                                        : elements.get(bridge) == Element.H)
                                .filter(neighbours.get(other)::contains)
                                .count()
                        > 1;
    }

    private void addIfAccepted(Contact contact) {
        if (accepts(contact.from(), contact.to()) && accepts(contact.to(), contact.from()) && !isDiagonal(contact)) {
            add(contact);
        }
    }

    private void add(Contact contact) {
        neighbours.get(contact.from()).add(contact.to());
        neighbours.get(contact.to()).add(contact.from());
        bonds.add(new Bond(contact.from(), contact.to(), BondOrder.UNKNOWN));
    }

    private List<Contact> contacts() {
        double largestRadius = elements.stream()
                .filter(Connectivity::formsBonds)
                .mapToDouble(Element::covalentRadius)
                .max()
                .orElse(0);
        AtomGrid grid = new AtomGrid(2 * largestRadius + TOLERANCE);
        List<Contact> contacts = new ArrayList<>();
        for (int atom = 0; atom < elements.size(); atom++) {
            if (formsBonds(elements.get(atom)) && !place(atom, grid, contacts)) {
                overlapping = true;
            }
        }
        contacts.sort(Comparator.comparingDouble(Contact::stretch));
        return contacts;
    }

    /** Adds the atom to the grid and its contacts to the list, unless there is no room for it. */
    private boolean place(int atom, AtomGrid grid, List<Contact> contacts) {
        Position position = positions.get(atom);
        if (grid.isFullAt(position)) {
            return false;
        }
        double radius = elements.get(atom).covalentRadius();
        List<Contact> found = new ArrayList<>();
        for (int other : grid.around(position)) {
            double distance = distance(position, positions.get(other));
            if (distance < OVERLAP) {
                return false;
            }
            double stretch = distance - radius - elements.get(other).covalentRadius();
            if (stretch < TOLERANCE) {
                found.add(new Contact(other, atom, stretch));
            }
        }
        found.sort(Comparator.comparingDouble(Contact::stretch));
        contacts.addAll(found.subList(0, Math.min(found.size(), MOST_NEIGHBOURS)));
        grid.add(atom, position);
        return true;
    }

    /** Unlike {@link Position#distanceTo}, this may overflow to infinity. */
    private static double distance(Position a, Position b) {
        double x = a.x() - b.x();
        double y = a.y() - b.y();
        double z = a.z() - b.z();
        return Math.sqrt(x * x + y * y + z * z);
    }

    private static boolean formsBonds(Element element) {
        return switch (element) {
            case DUMMY, HE, NE, AR -> false;
            default -> Metals.ionicCharge(element) == 0;
        };
    }

    private boolean accepts(int atom, int partner) {
        List<Integer> present = neighbours.get(atom);
        if (elements.get(atom) == Element.H) {
            return present.isEmpty()
                    || (present.size() == 1 && isElectronDeficient(partner) && isElectronDeficient(present.get(0)));
        }
        if (present.size() >= MOST_NEIGHBOURS) {
            return false;
        }
        return isElectronDeficient(partner)
                || present.stream().filter(other -> !isElectronDeficient(other)).count() < capacity(elements.get(atom));
    }

    /** Boron and the metals form multicenter bonds, which exceed the usual number of neighbors. */
    private boolean isElectronDeficient(int atom) {
        return elements.get(atom) == Element.B || elements.get(atom).isMetal();
    }

    private static int capacity(Element element) {
        return switch (element) {
            case F -> 1;
            case O -> 3;
            case B, C, N -> 4;
            case SI, P, S, CL -> 6;
            default -> MOST_NEIGHBOURS;
        };
    }

    private boolean isDiagonal(Contact contact) {
        return contact.stretch() > STRETCHED
                && neighbours.get(contact.from()).stream()
                        .filter(neighbours.get(contact.to())::contains)
                        .filter(corner -> elements.get(corner) != Element.H)
                        .anyMatch(corner -> Measurements.angle(
                                        positions.get(contact.from()),
                                        positions.get(corner),
                                        positions.get(contact.to()))
                                > WIDEST_TRIANGLE_ANGLE);
    }
}
