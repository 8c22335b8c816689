package org.molwright.model;

import java.util.Optional;

/**
 * An atom at its place in a drawing.
 *
 * @param shape that the user has set for a metal, in place of its usual one. It counts only while it has as many corners
 *     as the metal has sites.
 */
public record SketchAtom(Atom atom, Point point, Optional<Polyhedron> shape) {
    public SketchAtom {
        if (!atom.isDrawn()) {
            throw new IllegalArgumentException("A drawn atom cannot have the negative id " + atom.id());
        }
        shape = atom.element().isMetal() ? shape : Optional.empty();
    }

    public SketchAtom(Atom atom, Point point) {
        this(atom, point, Optional.empty());
    }

    public int id() {
        return atom.id();
    }

    public Element element() {
        return atom.element();
    }

    public SketchAtom with(Atom newAtom) {
        return new SketchAtom(newAtom, point, shape);
    }

    public SketchAtom at(Point newPoint) {
        return new SketchAtom(atom, newPoint, shape);
    }

    public SketchAtom withShape(Optional<Polyhedron> newShape) {
        return new SketchAtom(atom, point, newShape);
    }
}
