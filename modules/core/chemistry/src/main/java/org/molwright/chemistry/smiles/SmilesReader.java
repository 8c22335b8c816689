package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.molwright.chemistry.Arrangements;
import org.molwright.chemistry.Cdk;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Molecules;
import org.molwright.chemistry.NotationException;
import org.molwright.chemistry.cdk.CdkStereo;
import org.molwright.chemistry.rings.RingIndex;
import org.molwright.chemistry.stereo.SiteAtoms;
import org.molwright.chemistry.stereo.StereoSites;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.Stereo;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smiles.SmilesParser;

/** Reads a SMILES or CXSMILES. CDK gives the atoms, the Kekulé form and the tetrahedral centers. */
public final class SmilesReader {
    static final String NO_KEKULE_FORM =
            "Not a valid SMILES: its aromatic rings have no Kekulé form. An aromatic NH is written [nH].";

    private SmilesReader() {}

    /** The outline is that of the text. Dummy atoms keep their labels. */
    public static Molecule read(String text, SmilesOutline outline, Remarks remarks) throws ChemistryException {
        String[] parts = text.strip().split("\\s+", 2);
        CxFields fields = new CxFields(parts.length > 1 ? parts[1] : "");
        SmilesDonors donors = new SmilesDonors(outline, fields);
        int start = text.indexOf(parts[0]);
        IAtomContainer container =
                parsed(new PlainSmiles(text, start, start + parts[0].length(), outline), !donors.kekulizes());
        Molecule molecule = checked(container, outline, fields, donors, remarks);
        if (outline.hasAtomMapNumbers()) {
            remarks.note("Atom-map numbers were not kept.");
        }
        return donors.withoutCentroids(molecule, remarks);
    }

    static String ignored(Stereo stereo, Molecule molecule) {
        return "The configuration written at " + Configurations.label(stereo, molecule)
                + " was ignored, because there can be no stable isomers there.";
    }

    private static Molecule withStereo(
            Molecule graph,
            IAtomContainer container,
            List<Stereo> marked,
            SmilesOutline outline,
            CxFields fields,
            Remarks remarks)
            throws ChemistryException {
        List<Stereo> written = new ArrayList<>(marked);
        for (Stereo stereo : CdkStereo.stated(container, graph)) {
            if (stereo instanceof Stereo.Axial allene) {
                written.add(asWritten(allene, outline, graph));
            } else if (!(stereo instanceof Stereo.CisTrans)) {
                written.add(stereo);
            }
        }
        SlashStereo slashes = new SlashStereo(outline, graph);
        if (written.isEmpty() && slashes.isEmpty() && fields.all().isEmpty()) {
            return graph;
        }
        StereoSites sites = StereoSites.of(graph);
        List<Stereo> kept = new ArrayList<>(sites.retainPossible(written));
        SiteAtoms.notAmong(written, kept).forEach(stereo -> remarks.note(ignored(stereo, graph)));
        kept.addAll(slashes.configurations(sites, remarks));
        return Arrangements.carried(
                graph.withStereo(new CxStereo(fields, outline, graph, sites).appliedTo(kept, remarks)));
    }

    /** CDK reads an allene whose end closes a ring as its mirror image, so the order of the substituents is taken anew. */
    private static Stereo asWritten(Stereo.Axial allene, SmilesOutline outline, Molecule graph) {
        List<Integer> chain = SiteAtoms.chain(allene, graph);
        IntUnaryOperator firstAt = end -> {
            int[] substituents = SiteAtoms.substituents(graph, end);
            int unwritten = IntStream.of(substituents)
                    .filter(atom -> !graph.atom(atom).isDrawn())
                    .findFirst()
                    .orElse(-1);
            return outline.neighborOrder(end).stream()
                    .map(atom -> atom == end ? unwritten : atom)
                    .filter(atom -> RingIndex.holds(substituents, atom))
                    .findFirst()
                    .orElse(end);
        };
        String center = outline.bracketText(chain.get(chain.size() / 2));
        return new Stereo.Axial(
                firstAt.applyAsInt(allene.from()),
                allene.from(),
                allene.to(),
                firstAt.applyAsInt(allene.to()),
                !center.contains("@@") && !center.contains("@AL2"));
    }

    private static IAtomContainer parsed(PlainSmiles smiles, boolean kekulized) throws ChemistryException {
        try {
            SmilesParser parser = new SmilesParser(Cdk.builder());
            parser.kekulise(kekulized);
            return parser.parseSmiles(smiles.text());
        } catch (InvalidSmilesException e) {
            throw explained(e, smiles);
        } catch (RuntimeException e) {
            // CDK reports some faults, such as a ring closure that repeats a bond, as unchecked exceptions.
            throw new ChemistryException(
                    "Not a valid SMILES: a ring closure, a bond or a configuration in it is not possible.", e);
        }
    }

    /** A fault of chemistry points at the first atom that it names. */
    private static Molecule checked(
            IAtomContainer container, SmilesOutline outline, CxFields fields, SmilesDonors donors, Remarks remarks)
            throws ChemistryException {
        try {
            Molecule molecule = new CxAtoms(fields, outline, container).molecule(donors, remarks);
            Molecules.checkValences(molecule);
            List<Stereo> marked = new ArrayList<>(CxArrangements.read(fields, molecule, remarks));
            marked.addAll(SiteAtoms.notAmong(
                    new ShapeMarks(outline, molecule, donors::bonded).configurations(remarks), marked));
            return withStereo(molecule, container, marked, outline, fields, remarks);
        } catch (IllegalArgumentException e) {
            throw new ChemistryException("Not a valid SMILES: " + e.getMessage() + ".", e);
        } catch (ChemistryException e) {
            List<Integer> positions = outline.atomPositions();
            int atom = e.atomIds().stream()
                    .filter(id -> id >= 0 && id < positions.size())
                    .min(Integer::compare)
                    .orElseThrow(() -> e);
            throw new NotationException(String.valueOf(e.getMessage()), positions.get(atom), e.atomIds());
        }
    }

    /** CDK's message repeats the input, and points at the fault with a caret on a line of its own. */
    private static ChemistryException explained(InvalidSmilesException failure, PlainSmiles smiles) {
        List<String> lines = String.valueOf(failure.getMessage())
                .replace("could not parse '" + smiles.text() + "', ", "")
                .lines()
                .toList();
        String reason = lines.get(0).replaceAll("[:.\\s]+$", "");
        if (reason.contains("kekul")) {
            return new ChemistryException(NO_KEKULE_FORM, failure);
        }
        String last = lines.get(lines.size() - 1);
        return last.strip().equals("^")
                ? SmilesOutline.fault(reason, smiles.originOf(last.indexOf('^')))
                : new ChemistryException("Not a valid SMILES: " + reason + ".", failure);
    }
}
