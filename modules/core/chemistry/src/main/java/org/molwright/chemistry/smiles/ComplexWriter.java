package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.PortableSpelling;
import org.molwright.model.Bond;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Stereo;

/** Adds to CDK's SMILES what it has no notation for: dative and zero-order bonds, and arrangements. */
final class ComplexWriter {
    private static final Pattern SYMBOL = Pattern.compile("Cl|Br|.");
    private static final Pattern BRACKETED_SYMBOL = Pattern.compile("\\[\\d*+[A-Za-z][a-z]?");

    private final Molecule molecule;

    /** The indices of the molecule's atoms, in the order in which they are written. */
    private final List<Integer> order;

    private final Set<Bond> zeroOrder;
    private final List<String> arrangements = new ArrayList<>();
    private final List<String> zeroOrderIndices = new ArrayList<>();

    private record Edit(int start, int end, String text) {}

    ComplexWriter(Molecule molecule, List<Integer> order) {
        this.molecule = molecule;
        this.order = order;
        zeroOrder = PortableSpelling.zeroOrderBonds(molecule);
    }

    /** With arrows, and with brackets round each donor and center, since its hydrogens no longer follow from its bonds. */
    String withBondKinds(String plain) throws ChemistryException {
        Set<Integer> bracketed = new TreeSet<>();
        molecule.bonds().stream()
                .filter(bond -> bond.kind() != Bond.Kind.COVALENT || zeroOrder.contains(bond))
                .forEach(bond -> bracketed.addAll(List.of(bond.from(), bond.to())));
        molecule.stereo().stream()
                .filter(Stereo.Arrangement.class::isInstance)
                .forEach(stereo -> bracketed.addAll(stereo.focus()));
        if (bracketed.isEmpty()) {
            return plain;
        }
        SmilesOutline outline = new SmilesOutline(plain);
        List<Edit> edits = arrows(plain, outline);
        for (int place = 0; place < order.size(); place++) {
            if (bracketed.contains(order.get(place)) && !outline.isBracketed(place)) {
                Matcher symbol = SYMBOL.matcher(plain);
                if (symbol.find(outline.atomPositions().get(place))) {
                    int count = (int) IntStream.of(molecule.neighbours(order.get(place)))
                            .filter(other -> SmilesWriter.isCounted(molecule, other))
                            .count();
                    edits.add(new Edit(
                            symbol.start(),
                            symbol.end(),
                            "[" + symbol.group() + (count > 1 ? "H" + count : "H".repeat(count)) + "]"));
                }
            }
        }
        return edited(plain, edits);
    }

    /** The molecule is the text as it reads, with the configurations that are meant. */
    String withArrangements(String text, Molecule meant) throws ChemistryException {
        if (meant.stereo().stream().noneMatch(Stereo.Arrangement.class::isInstance)) {
            return text;
        }
        SmilesOutline outline = new SmilesOutline(text);
        ShapeMarks marks = new ShapeMarks(outline, meant, atom -> atom);
        Complex complex = Complex.of(meant);
        List<Edit> edits = new ArrayList<>();
        for (int center : complex.centers()) {
            complex.stated(center).ifPresent(arrangement -> {
                Optional<String> mark =
                        complex.choices(center, 2).size() > 1 ? Optional.empty() : marks.markFor(arrangement);
                Matcher symbol = BRACKETED_SYMBOL.matcher(text);
                if (mark.isPresent() && symbol.find(outline.atomPositions().get(center))) {
                    edits.add(new Edit(symbol.end(), symbol.end(), mark.get()));
                } else {
                    arrangements.add(CxArrangements.item(arrangement));
                }
            });
        }
        return edited(text, edits);
    }

    /** The CXSMILES fields that the text needs so far. */
    List<String> fields() {
        List<String> fields = new ArrayList<>();
        if (!zeroOrderIndices.isEmpty()) {
            fields.add("Z:" + String.join(",", zeroOrderIndices));
        }
        if (!arrangements.isEmpty()) {
            fields.add("atomProp:" + String.join(":", arrangements));
        }
        return fields;
    }

    /** An arrow takes the place of a slash, and stands where a ring closes. */
    private List<Edit> arrows(String plain, SmilesOutline outline) {
        Map<Integer, Integer> openings = new HashMap<>();
        Map<Integer, List<Integer>> ringPositions = new HashMap<>();
        for (SmilesOutline.RingMark mark : outline.ringMarks()) {
            if (mark.closedBond() < 0) {
                openings.put(mark.number(), mark.start());
            } else {
                ringPositions.put(mark.closedBond(), List.of(mark.start(), openings.getOrDefault(mark.number(), 0)));
            }
        }
        List<Edit> edits = new ArrayList<>();
        for (int index = 0; index < outline.bonds().size(); index++) {
            SmilesOutline.WrittenBond written = outline.bonds().get(index);
            Bond bond = molecule.bondBetween(order.get(written.from()), order.get(written.to()))
                    .orElseThrow();
            boolean zero = zeroOrder.contains(bond);
            if (zero) {
                zeroOrderIndices.add(String.valueOf(index));
            } else if (bond.kind() == Bond.Kind.COVALENT) {
                continue;
            }
            List<Integer> positions = ringPositions.getOrDefault(
                    index, List.of(outline.atomPositions().get(written.to())));
            int before = ringPositions.containsKey(index) ? atomBefore(positions.get(0), outline) : written.from();
            String arrow = zero ? "" : order.get(before) == bond.from() ? "->" : "<-";
            for (int at : positions) {
                edits.add(new Edit(
                        "-/\\".indexOf(plain.charAt(at - 1)) >= 0 ? at - 1 : at,
                        at,
                        at == positions.get(0) ? arrow : ""));
            }
        }
        return edits;
    }

    /** CDK writes an atom's ring numbers right after it. */
    private static int atomBefore(int position, SmilesOutline outline) {
        return -Collections.binarySearch(outline.atomPositions(), position) - 2;
    }

    private static String edited(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder(text);
        edits.stream()
                .sorted(Comparator.comparingInt(Edit::start)
                        .thenComparingInt(Edit::end)
                        .reversed())
                .forEach(edit -> result.replace(edit.start(), edit.end(), edit.text()));
        return result.toString();
    }
}
