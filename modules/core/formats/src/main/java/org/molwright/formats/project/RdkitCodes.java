package org.molwright.formats.project;

/** The tags, flags and field masks of RDKit's molecule binary. */
final class RdkitCodes {
    static final int MAGIC = 0xDEADBEEF;
    static final int HEADER_END = 0x80;

    /** Up to this many atoms, an atom index takes one byte rather than four. */
    static final int MOST_ATOMS_IN_SHORT_FORM = 255;

    static final int BEGIN_ATOMS = 1;
    static final int BEGIN_BONDS = 11;
    static final int BEGIN_RINGS = 20;
    static final int END = 22;
    static final int BEGIN_CONFORMERS = 23;
    static final int BEGIN_SUBSTANCE_GROUPS = 61;
    static final int BEGIN_STEREO_GROUPS = 62;
    static final int BEGIN_DOUBLE_CONFORMERS = 64;
    static final int FIRST_NEWER_RING_TAG = 66;
    static final int LAST_NEWER_RING_TAG = 68;

    static final int AROMATIC_FLAG = 0x40;
    static final int ATOM_NO_IMPLICIT_HYDROGENS = 0x20;
    static final int ATOM_MAP_NUMBER = 0x08;
    static final int ATOM_DUMMY_LABEL = 0x04;
    static final int ATOM_QUERY_OR_RESIDUE = 0x92;

    static final int MASS_DIFFERENCE = 0x001;
    static final int CHARGE = 0x002;
    static final int CHIRALITY = 0x004;
    static final int HYBRIDISATION = 0x008;
    static final int STATED_HYDROGENS = 0x010;
    static final int VALENCE = 0x020;
    static final int IMPLICIT_HYDROGENS = 0x040;
    static final int UNPAIRED_ELECTRONS = 0x080;
    static final int ISOTOPE = 0x100;

    static final int BOND_CONJUGATED = 0x20;
    static final int BOND_QUERY = 0x10;
    static final int BOND_TYPE = 0x08;
    static final int BOND_DIRECTION = 0x04;
    static final int BOND_STEREO = 0x02;
    static final int BOND_ATTACHMENTS = 0x01;

    static final int AROMATIC_BOND = 12;
    static final int DATIVE_BOND = 17;
    static final int ZERO_ORDER_BOND = 21;
    static final int CLOCKWISE = 1;
    static final int ANTICLOCKWISE = 2;
    static final int DOWN_RIGHT = 3;
    static final int UP_RIGHT = 4;
    static final int STEREO_Z = 2;
    static final int STEREO_E = 3;

    private RdkitCodes() {}
}
