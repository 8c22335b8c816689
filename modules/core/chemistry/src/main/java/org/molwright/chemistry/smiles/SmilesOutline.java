package org.molwright.chemistry.smiles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.molwright.chemistry.AtomLimit;
import org.molwright.chemistry.NotationException;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;

/**
 * How a SMILES is written: where its atoms stand, the order of its bonds with their slashes, and whether its branches,
 * brackets and rings close. CDK keeps none of that. It notices what is left open only at the end of the text, and cannot
 * say where it began.
 */
public final class SmilesOutline {
    static final int DEEPEST_BRANCH = 10_000;

    private static final String ATOM_STARTS = "BCNOPSFIHDTbcnops*";

    private static final char NO_SYMBOL = ' ';
    private static final Pattern LONG_RING_NUMBER = Pattern.compile("%\\((\\d{1,5})\\)");
    private static final Pattern BRACKETED_SYMBOL = Pattern.compile("\\[\\d*+([A-Z][a-z]?)");

    private final String text;
    private final List<Integer> atoms = new ArrayList<>();
    private final List<List<Integer>> neighbors = new ArrayList<>();
    private final BitSet chained = new BitSet();
    private final List<WrittenBond> bonds = new ArrayList<>();
    private final Deque<Opening> branches = new ArrayDeque<>();
    private final Map<Integer, Opening> rings = new HashMap<>();
    private final List<Bond> arrows = new ArrayList<>();
    private final List<RingMark> ringMarks = new ArrayList<>();
    private final List<Integer> zeroOrderBonds = new ArrayList<>();
    private boolean mapped;

    /** The atom that the next one is bonded to, or -1, and the symbol written for that bond. */
    private int previous = -1;

    private char bondSymbol = NO_SYMBOL;

    /**
     * A bond between two atom indices. A ring closure starts at the atom where its order is written, as in RDKit.
     *
     * @param rise 1 if it goes up from its first atom, like a slash; -1 if down; 0 if it is not marked
     */
    record WrittenBond(int from, int to, int rise) {
        int other(int atom) {
            return from + to - atom;
        }
    }

    /** Where a ring number stands in the text, and the index of the bond that it closes, or -1 where it opens one. */
    record RingMark(int start, int end, int number, int closedBond) {}

    /** A branch or a ring that is not yet closed. The slot is the ring's place among its atom's neighbors. */
    private record Opening(int position, int atom, int slot, char symbol) {}

    /** Reads from the first character that is not blank to the next that is. */
    public SmilesOutline(String text) throws ChemistryException {
        this.text = text;
        int at = text.length() - text.stripLeading().length();
        while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
            at = readToken(at);
            AtomLimit.check(atoms.size(), bonds.size());
        }
        if (!branches.isEmpty()) {
            throw fault("Unclosed branch", branches.element().position());
        }
        if (!rings.isEmpty()) {
            throw fault(
                    "Unclosed ring",
                    rings.values().stream().mapToInt(Opening::position).min().orElseThrow());
        }
    }

    /** The index in the text of each atom's first character. */
    public List<Integer> atomPositions() {
        return atoms;
    }

    /** In the order in which they are completed, which is how CXSMILES numbers them. */
    List<WrittenBond> bonds() {
        return bonds;
    }

    /** In the order that @ refers to. The atom itself stands where its unwritten hydrogen or lone pair belongs. */
    List<Integer> neighborOrder(int atom) {
        List<Integer> order = new ArrayList<>(neighbors.get(atom));
        order.add(chained.get(atom) ? 1 : 0, atom);
        return order;
    }

    boolean isBracketed(int atom) {
        return text.charAt(atoms.get(atom)) == '[';
    }

    boolean isBoron(int atom) {
        return isBracketed(atom)
                ? bracketedElement(atom).equals(Optional.of(Element.B))
                : text.startsWith("B", atoms.get(atom)) && !text.startsWith("Br", atoms.get(atom));
    }

    boolean isDummy(int atom) {
        return text.startsWith("*", atoms.get(atom)) || text.startsWith("[*", atoms.get(atom));
    }

    boolean isAromatic(int atom) {
        int at = atoms.get(atom);
        while (text.charAt(at) == '[' || isDigit(at)) {
            at++;
        }
        return Character.isLowerCase(text.charAt(at));
    }

    /** As it is written, such as {@code [C@@H]}. Empty for an atom without brackets. */
    String bracketText(int atom) {
        return isBracketed(atom) ? text.substring(atoms.get(atom), text.indexOf(']', atoms.get(atom)) + 1) : "";
    }

    /** The bonds written {@code ->} or {@code <-}, each from the arrow's tail. */
    List<Bond> arrows() {
        return arrows;
    }

    /** The indices of the bonds written {@code ~}. */
    List<Integer> zeroOrderBonds() {
        return zeroOrderBonds;
    }

    /** In the order of the text. */
    List<RingMark> ringMarks() {
        return ringMarks;
    }

    /** The atom's element, if it is in brackets. */
    Optional<Element> bracketedElement(int atom) {
        if (!isBracketed(atom)) {
            return Optional.empty();
        }
        Matcher symbol = BRACKETED_SYMBOL.matcher(bracketText(atom));
        return symbol.lookingAt() ? Element.ofSymbol(symbol.group(1)) : Optional.empty();
    }

    boolean hasAtomMapNumbers() {
        return mapped;
    }

    static NotationException fault(String cause, int position) {
        return new NotationException("Not a valid SMILES: " + cause + " at position " + (position + 1) + ".", position);
    }

    /** Returns where the next token starts. */
    private int readToken(int at) throws NotationException {
        char symbol = text.charAt(at);
        if (symbol == '[') {
            return readBracketAtom(at);
        }
        if (symbol == '%' && isDigit(at + 1) && isDigit(at + 2)) {
            toggleRing(Integer.parseInt(text, at + 1, at + 3, 10), at, at + 3);
            return at + 3;
        }
        if (symbol == '%') {
            Matcher number = LONG_RING_NUMBER.matcher(text).region(at, text.length());
            if (number.lookingAt()) {
                toggleRing(Integer.parseInt(number.group(1)), at, number.end());
                return number.end();
            }
        }
        if (text.startsWith("->", at) || text.startsWith("<-", at)) {
            bondSymbol = symbol == '<' ? '<' : '>';
            return at + 2;
        }
        if (isDigit(at)) {
            toggleRing(symbol - '0', at, at + 1);
        } else if (symbol == '(') {
            branches.push(new Opening(at, previous, 0, NO_SYMBOL));
            if (branches.size() > DEEPEST_BRANCH) {
                throw fault("branches are nested more than " + DEEPEST_BRANCH + " deep", at);
            }
        } else if (symbol == ')') {
            if (branches.isEmpty()) {
                throw fault("a branch is closed that was not opened", at);
            }
            previous = branches.pop().atom();
        } else if (ATOM_STARTS.indexOf(symbol) >= 0) {
            addAtom(at);
        } else if (symbol == '.') {
            previous = -1;
        } else if ("-=#$:~/\\".indexOf(symbol) >= 0) {
            bondSymbol = symbol;
        } else if (symbol == ',' || symbol == ';') {
            throw fault("a blank or tab must come before the name, not the " + symbol, at);
        } else if (symbol == '>') {
            throw fault("this is a reaction, and only molecules are read. Its arrow is", at);
        } else if (symbol < ' ' || symbol > '~') {
            throw fault("unexpected character", at);
        }
        return at + 1;
    }

    private int readBracketAtom(int start) throws NotationException {
        for (int at = start + 1; at < text.length() && text.charAt(at) != '['; at++) {
            mapped |= text.charAt(at) == ':';
            if (text.charAt(at) == 'H' && !text.startsWith("@O", at - 2) && isDigit(at + 1) && isDigit(at + 2)) {
                throw fault("too many hydrogens", at + 1);
            }
            if (text.charAt(at) == ']') {
                addAtom(start);
                return at + 1;
            }
        }
        throw fault("Unclosed bracket", start);
    }

    private void addAtom(int position) {
        int atom = atoms.size();
        atoms.add(position);
        neighbors.add(new ArrayList<>());
        if (previous >= 0) {
            chained.set(atom);
            neighbors.get(previous).add(atom);
            neighbors.get(atom).add(previous);
            if (bondSymbol == '~') {
                zeroOrderBonds.add(bonds.size());
            }
            bonds.add(new WrittenBond(previous, atom, riseOf(bondSymbol)));
            arrow(bondSymbol, previous, atom).ifPresent(arrows::add);
        }
        previous = atom;
        bondSymbol = NO_SYMBOL;
    }

    private void toggleRing(int number, int at, int end) throws NotationException {
        if (previous < 0) {
            throw fault("a ring number must follow an atom", at);
        }
        Opening open = rings.remove(number);
        ringMarks.add(new RingMark(at, end, number, open == null ? -1 : bonds.size()));
        if (open == null) {
            rings.put(number, new Opening(at, previous, neighbors.get(previous).size(), bondSymbol));
            neighbors.get(previous).add(previous);
        } else {
            neighbors.get(open.atom()).set(open.slot(), previous);
            neighbors.get(previous).add(open.atom());
            if (open.atom() != previous) {
                Optional<Bond> closing = arrow(bondSymbol, previous, open.atom());
                arrow(open.symbol(), open.atom(), previous).or(() -> closing).ifPresent(arrows::add);
            }
            if (bondSymbol == '~' || open.symbol() == '~') {
                zeroOrderBonds.add(bonds.size());
            }
            int rise = Integer.signum(riseOf(bondSymbol) - riseOf(open.symbol()));
            bonds.add(
                    open.symbol() != NO_SYMBOL && riseOf(open.symbol()) == 0
                            ? new WrittenBond(open.atom(), previous, -rise)
                            : new WrittenBond(previous, open.atom(), rise));
        }
        bondSymbol = NO_SYMBOL;
    }

    private static Optional<Bond> arrow(char symbol, int before, int after) {
        return symbol == '>' || symbol == '<'
                ? Optional.of(
                        new Bond(symbol == '>' ? before : after, symbol == '>' ? after : before, BondOrder.SINGLE))
                : Optional.empty();
    }

    private static int riseOf(char symbol) {
        return symbol == '/' ? 1 : symbol == '\\' ? -1 : 0;
    }

    private boolean isDigit(int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
