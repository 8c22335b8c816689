package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.molwright.chemistry.NotationException;

/** A SMILES as CDK can parse it: without arrows, without the marks of {@link ShapeMarks}, and with ring numbers below 100. */
final class PlainSmiles {
    private static final int RING_NUMBERS = 100;

    private final StringBuilder plain = new StringBuilder();

    /** For each character, its index in what the user gave. */
    private final List<Integer> origins = new ArrayList<>();

    private record Change(int end, String text) {}

    /** The SMILES stands from start to end in the text of the outline. */
    PlainSmiles(String text, int start, int end, SmilesOutline outline) throws NotationException {
        Map<Integer, Change> changes = new HashMap<>();
        for (int atom = 0; atom < outline.atomPositions().size(); atom++) {
            int position = outline.atomPositions().get(atom);
            ShapeMarks.markOf(outline, atom)
                    .ifPresent(mark -> changes.put(position + mark.start(), new Change(position + mark.end(), "")));
        }
        if (outline.ringMarks().stream().anyMatch(mark -> mark.end() - mark.start() > 3)) {
            renumberRings(outline, changes);
        }
        int at = start;
        while (at < end) {
            boolean arrow = text.startsWith("->", at) || text.startsWith("<-", at);
            Change change = changes.getOrDefault(
                    at,
                    arrow
                            ? new Change(at + 2, "-")
                            : new Change(at + 1, text.substring(at, at + 1).replace('~', '-')));
            plain.append(change.text());
            origins.addAll(Collections.nCopies(change.text().length(), at));
            at = change.end();
        }
    }

    String text() {
        return plain.toString();
    }

    /** Where the character at this index, or else the last one, stands in what the user gave. */
    int originOf(int index) {
        return origins.get(Math.min(index, origins.size() - 1));
    }

    private static void renumberRings(SmilesOutline outline, Map<Integer, Change> changes) throws NotationException {
        Map<Integer, Integer> open = new HashMap<>();
        BitSet taken = new BitSet();
        for (SmilesOutline.RingMark mark : outline.ringMarks()) {
            Integer closed = open.remove(mark.number());
            int number = closed != null ? closed : taken.nextClearBit(0);
            if (number >= RING_NUMBERS) {
                throw SmilesOutline.fault("more than " + RING_NUMBERS + " rings are open at once", mark.start());
            }
            if (closed == null) {
                open.put(mark.number(), number);
            }
            taken.flip(number);
            changes.put(mark.start(), new Change(mark.end(), (number < 10 ? "" : "%") + number));
        }
    }
}
