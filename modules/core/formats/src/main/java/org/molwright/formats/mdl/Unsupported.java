package org.molwright.formats.mdl;

import org.molwright.model.Remarks;

/** What a molfile can hold and a molecule of ours cannot. Each is a warning if it bears on which molecule is meant. */
enum Unsupported {
    ATOM_VALUES(false, "The atom values were not kept."),
    ATOM_NAMES(false, "The aliases are names or numbers of atoms, and were not kept."),
    MAPS(false, "Atom-map numbers and reaction marks were not kept."),
    QUERIES(false, "Query features of atoms or bonds were not kept."),
    RESIDUES(false, "Residue classes and sequence numbers were not kept."),
    DECORATIONS(false, "Highlights, 3D objects and other display settings were not kept."),
    GROUPS(false, "S-groups (abbreviations, brackets and attached data) were not kept. Their atoms were."),
    STRAY_MARKS(false, "Wedges and other stereo marks on bonds that cannot have them were not kept."),
    POLYMERS(true, "The brackets of a polymer were not kept: each repeating unit was read once, as it is drawn."),
    MIXTURES(true, "A mixture or formulation was read as one structure, with one molecule of each component."),
    LINK_NODES(true, "A link node, which repeats an atom any number of times, was read as the one atom that is drawn."),
    ATTACHMENT_POINTS(
            true,
            "The structure is a fragment. Its attachment points were not kept, so hydrogens may take their place."),
    R_GROUP_DEFINITIONS(true, "The definitions of R-groups were not kept, only the structure that carries them."),
    MULTICENTER_BONDS(
            true, "A bond to several atoms at once, or to any one of them, was read as a bond to a dummy atom."),
    RACEMIC(true, "Racemic stereo groups (AND) were read as the one isomer that is drawn."),
    RELATIVE(
            true,
            "Relative stereo groups (OR) were read as the isomer that is drawn, though its mirror image may be meant.");

    private final boolean warning;
    private final String sentence;

    Unsupported(boolean warning, String sentence) {
        this.warning = warning;
        this.sentence = sentence;
    }

    void report(Remarks remarks) {
        if (warning) {
            remarks.warn(sentence);
        } else {
            remarks.note(sentence);
        }
    }
}
