package org.molwright.formats.mdl;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.Perception;
import org.molwright.formats.Entry;
import org.molwright.formats.FormatWriter;
import org.molwright.formats.text.Text;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;
import org.openide.util.lookup.ServiceProvider;

/** Writes a molfile: V2000, or V3000 for dative bonds and for what does not fit the columns of V2000. */
@ServiceProvider(service = FormatWriter.class, position = 200)
public final class MolWriter implements FormatWriter {
    @Override
    public String name() {
        return "MOL File";
    }

    @Override
    public String extension() {
        return "mol";
    }

    @Override
    public Set<Coordinates> coordinates() {
        return Set.of(Coordinates.DRAWING, Coordinates.GEOMETRY);
    }

    @Override
    public boolean holdsManyRecords() {
        return false;
    }

    @Override
    public byte[] write(Entry entry) throws ChemistryException {
        return Text.bytes(molfile(entry));
    }

    /** The header has no time in it, since the same input must give the same output. */
    static String molfile(Entry entry) throws ChemistryException {
        Optional<Geometry> geometry = entry.geometry();
        WrittenTable table = geometry.isPresent() ? tableOf(geometry.get()) : tableOf(entry.sketch());
        return SdfWriter.defused(Text.oneLine(entry.title())) + "\n  Molwrght          "
                + (geometry.isPresent() ? "3D" : "2D") + "\n"
                + SdfWriter.defused(Text.oneLine(entry.project().comment())) + "\n"
                + (V2000Writer.canHold(table) ? V2000Writer.text(table) : V3000Writer.text(table)) + "M  END\n";
    }

    private static WrittenTable tableOf(Geometry geometry) throws ChemistryException {
        if (!geometry.molecule().hasBondOrders()) {
            throw new ChemistryException(
                    "A molfile needs bond orders, and none fit these coordinates and this total charge.");
        }
        return WrittenTable.of(geometry, marksOf(geometry));
    }

    /** The marks that a 3D table needs, between atom indices: a crossed bond for each double bond that is left open, and a
     * wedge at each axis or helix, without which RDKit would take it for a conformation.
     */
    private static List<SketchBond> marksOf(Geometry geometry) {
        Molecule molecule = geometry.molecule();
        Stream<SketchBond> wedges = Configurations.bondsToWedge(molecule).values().stream()
                .map(bond -> new SketchBond(
                        bond.from(),
                        bond.to(),
                        bond.order(),
                        geometry.position(bond.to()).z()
                                        < geometry.position(bond.from()).z()
                                ? BondMark.HASH
                                : BondMark.WEDGE));
        Set<Integer> openImines = new HashSet<>(Configurations.imineNitrogens(molecule));
        molecule.stereo().forEach(stereo -> openImines.removeAll(stereo.focus()));
        List<Stereo> imines = openImines.isEmpty()
                ? List.of()
                : Configurations.fromCoordinates(molecule, geometry.positions(), openImines)
                        .stereo();
        Stream<SketchBond> crossed = Stream.concat(
                        Configurations.unspecified(molecule).stream(),
                        imines.stream().filter(site -> !Collections.disjoint(site.focus(), openImines)))
                .filter(site -> site.focus().size() == 2)
                .flatMap(site ->
                        molecule.bondBetween(site.focus().get(0), site.focus().get(1)).stream())
                .filter(bond -> bond.order() == BondOrder.DOUBLE)
                .map(bond -> new SketchBond(bond.from(), bond.to(), bond.order(), BondMark.EITHER));
        return Stream.concat(crossed, wedges).toList();
    }

    /** A molfile has no E/Z labels, so a drawing that contradicts its labels is laid out afresh. */
    private static WrittenTable tableOf(Sketch sketch) throws ChemistryException {
        Sketch shown = labelsAgree(sketch) ? sketch : Layout.sketch(Perception.molecule(sketch));
        if (!labelsAgree(shown)) {
            throw new ChemistryException(
                    "A double bond cannot be drawn in its configuration, and a 2D molfile has no E/Z labels.");
        }
        return WrittenTable.of(shown);
    }

    private static boolean labelsAgree(Sketch sketch) {
        List<SketchBond> bonds = sketch.bonds().stream()
                .map(bond -> bond.mark().isLabel() ? bond.withMark(BondMark.NONE) : bond)
                .toList();
        return bonds.equals(sketch.bonds())
                || Perception.unchecked(new Sketch(sketch.atoms(), bonds, 0)).equals(Perception.unchecked(sketch));
    }
}
