package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.stereo.SiteAtoms;
import org.molwright.model.Bond;
import org.molwright.model.BondMark;
import org.molwright.model.ChemistryException;
import org.molwright.model.Decimals;
import org.molwright.model.Molecule;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;

/** The CXSMILES fields that turn the configurations that a SMILES gives into those that are meant. */
final class CxWriter {
    private final SmilesOutline outline;
    private final Molecule read;
    private final Molecule meant;
    private final Map<String, List<String>> items = new TreeMap<>();

    /** The two molecules differ only in their configurations, and are numbered as the SMILES is written. */
    CxWriter(SmilesOutline outline, Molecule read, Molecule meant) {
        this.outline = outline;
        this.read = read;
        this.meant = meant;
    }

    /** Turns round the allenes that CDK has written as their mirror images. */
    String corrected(String smiles) throws ChemistryException {
        SortedSet<Integer> mirrored = new TreeSet<>(Comparator.reverseOrder());
        Map<Set<Integer>, Stereo> written =
                read.stereo().stream().collect(Collectors.toMap(SiteAtoms::site, stereo -> stereo));
        for (Stereo stereo : meant.stereo()) {
            Stereo found = written.get(SiteAtoms.site(stereo));
            if (found != null && !Configurations.same(found, stereo)) {
                if (!(stereo instanceof Stereo.Axial)) {
                    throw unwritable(stereo);
                }
                List<Integer> chain = SiteAtoms.chain(stereo, meant);
                mirrored.add(smiles.indexOf('@', outline.atomPositions().get(chain.get(chain.size() / 2))));
            }
        }
        StringBuilder text = new StringBuilder(smiles);
        mirrored.forEach(at -> text.replace(
                at, smiles.startsWith("@@", at) ? at + 2 : at + 1, smiles.startsWith("@@", at) ? "@" : "@@"));
        return text.toString();
    }

    /** A helix can be told only by wedges on a drawing, so it brings coordinates with it. */
    List<String> fields() throws ChemistryException {
        List<String> fields = new ArrayList<>();
        for (Stereo accident : SiteAtoms.notAmong(read.stereo(), meant.stereo())) {
            List<Integer> chain = SiteAtoms.chain(accident, read);
            if (!(accident instanceof Stereo.CisTrans)) {
                throw unwritable(accident);
            }
            add("ctu", String.valueOf(indexOf(chain.get(0), chain.get(1)).orElseThrow()));
        }
        boolean drawn = meant.stereo().stream().anyMatch(Stereo.Helical.class::isInstance);
        if (drawn) {
            fields.add(drawing());
        }
        List<Stereo> missing = new ArrayList<>(SiteAtoms.notAmong(meant.stereo(), read.stereo()));
        missing.sort(Comparator.comparing(stereo -> Collections.min(stereo.focus())));
        Map<Stereo, Bond> wedges = Configurations.bondsToWedge(meant.withStereo(missing));
        for (Stereo stereo : missing) {
            boolean said = stereo.match(
                    center -> false,
                    this::addDoubleBond,
                    axis -> drawn || addWedge(axis, wedges.get(axis)),
                    helix -> drawn,
                    // ComplexWriter has these.
                    arrangement -> true);
            if (!said) {
                throw unwritable(stereo);
            }
        }
        items.forEach((key, values) -> fields.add(key + ":" + String.join(",", values)));
        return fields;
    }

    private boolean addDoubleBond(Stereo.CisTrans bond) {
        OptionalInt index = indexOf(bond.from(), bond.to());
        index.ifPresent(found -> add(
                ((Stereo.CisTrans) CxStereo.byFirstNeighbors(bond, meant)).cis() ? "c" : "t", String.valueOf(found)));
        return index.isPresent();
    }

    private boolean addWedge(Stereo.Axial axis, @Nullable Bond bond) {
        if (bond != null) {
            boolean solid = CxStereo.isShownBySolidWedge(axis, bond.from(), bond.to(), outline, meant);
            add(
                    solid ? "wU" : "wD",
                    bond.from() + "." + indexOf(bond.from(), bond.to()).orElseThrow());
        }
        return bond != null;
    }

    /** Returns the coordinates, and adds the wedges of the flat atoms. The SMILES has the other centers already. */
    private String drawing() throws ChemistryException {
        Sketch sketch = Layout.sketch(meant);
        for (SketchBond bond : sketch.bonds()) {
            if (bond.mark().isWedge()
                    && meant.stereo().stream()
                            .noneMatch(stereo -> stereo.focus().equals(List.of(bond.from())))) {
                indexOf(bond.from(), bond.to())
                        .ifPresent(
                                index -> add(bond.mark() == BondMark.WEDGE ? "wU" : "wD", bond.from() + "." + index));
            }
        }
        return sketch.atoms().stream()
                .limit(outline.atomPositions().size())
                .map(atom -> Decimals.of(atom.point().x(), 2) + ","
                        + Decimals.of(atom.point().y(), 2) + ",")
                .collect(Collectors.joining(";", "(", ")"));
    }

    private void add(String key, String item) {
        items.computeIfAbsent(key, any -> new ArrayList<>()).add(item);
    }

    private OptionalInt indexOf(int atom, int other) {
        return IntStream.range(0, outline.bonds().size())
                .filter(index -> (outline.bonds().get(index).from() == atom
                                || outline.bonds().get(index).to() == atom)
                        && outline.bonds().get(index).other(atom) == other)
                .findFirst();
    }

    private static ChemistryException unwritable(Stereo stereo) {
        return new ChemistryException("No SMILES could be written that shows the configuration of every "
                + stereo.match(
                        center -> "stereocenter.",
                        bond -> "double bond.",
                        axis -> "axis.",
                        helix -> "helix.",
                        arrangement -> "metal."));
    }
}
