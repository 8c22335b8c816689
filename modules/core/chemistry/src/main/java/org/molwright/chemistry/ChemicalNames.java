package org.molwright.chemistry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.Stereo;
import uk.ac.cam.ch.wwmm.opsin.NameToStructure;
import uk.ac.cam.ch.wwmm.opsin.NameToStructureConfig;
import uk.ac.cam.ch.wwmm.opsin.OpsinResult;
import uk.ac.cam.ch.wwmm.opsin.OpsinWarning;

/**
 * Systematic names to structures, offline, by OPSIN: Lowe et al., J. Chem. Inf. Model. 51, 739 (2011). The first call
 * loads its grammar, which takes about a second.
 */
public final class ChemicalNames {
    /** In characters. It keeps a pasted page of text from being parsed. */
    private static final int LONGEST = 2000;

    static {
        // OPSIN logs through Log4j, which complains on standard error unless it is told where to write.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    }

    /** An axial descriptor at the start, perhaps with the sign of the rotation after it. OPSIN reads none. */
    private static final Pattern AXIAL = Pattern.compile("\\((1?[RSMP]a?|a[RS]|[RS]_a)\\)-(?:\\([+−–-]\\)-)?(.+)");

    private static final Pattern METALLOCENE_SALT = Pattern.compile("(?i).*ocene .*ide");

    /** The usual names of the commonest chiral backbones, in lower case, which OPSIN does not know. */
    private static final Map<String, String> TRIVIAL = Map.of(
            "binol", "[1,1'-binaphthalene]-2,2'-diol",
            "1,1'-bi-2-naphthol", "[1,1'-binaphthalene]-2,2'-diol",
            "1,1'-bi(2-naphthol)", "[1,1'-binaphthalene]-2,2'-diol",
            "binam", "[1,1'-binaphthalene]-2,2'-diamine",
            "nobin", "2'-amino-[1,1'-binaphthalen]-2-ol",
            "binap", "2,2'-bis(diphenylphosphanyl)-1,1'-binaphthalene",
            "[5]helicene", "dibenzo[c,g]phenanthrene",
            "[6]helicene", "hexahelicene",
            "[7]helicene", "heptahelicene");

    private ChemicalNames() {}

    /** Throws for a name that is not understood, and for one whose stereodescriptors do not fit it. */
    public static Molecule parse(String name) throws ChemistryException {
        return parse(name, new Remarks());
    }

    /** Like {@link #parse(String)}, with a sentence for each doubt, as when the name fits several isomers. */
    public static Molecule parse(String name, Consumer<String> notes) throws ChemistryException {
        Remarks remarks = new Remarks();
        Molecule molecule = parse(name, remarks);
        remarks.all().forEach(notes);
        return molecule;
    }

    /** The same, with notes and warnings told apart. */
    public static Molecule parse(String name, Remarks remarks) throws ChemistryException {
        String text = name.replaceAll("[\\s\\p{Z}]+", " ").strip();
        if (text.isEmpty()) {
            throw new ChemistryException("The name is empty.");
        }
        if (text.length() > LONGEST) {
            throw new ChemistryException("A name can have at most " + LONGEST + " characters.");
        }
        OpsinResult result = lookUp(text);
        Matcher axial = AXIAL.matcher(text);
        if (result.getSmiles() == null && axial.matches()) {
            OpsinResult rest = lookUp(axial.group(2));
            if (rest.getSmiles() != null) {
                return withAxis(moleculeOf(rest, remarks), axial.group(1));
            }
        }
        if (result.getSmiles() == null) {
            throw new ChemistryException("The name \"" + text + "\" is not known. " + reason(result));
        }
        return METALLOCENE_SALT.matcher(text).matches() ? neutralized(result, remarks) : moleculeOf(result, remarks);
    }

    /** OPSIN gives the metal of every metallocene two charges, also that of titanocene dichloride. */
    private static Molecule neutralized(OpsinResult result, Remarks remarks) throws ChemistryException {
        Molecule salt = moleculeOf(result, remarks);
        return salt.charge() >= 0
                ? salt
                : Smiles.parse(result.getSmiles().replaceFirst("\\+2]", "+" + (2 - salt.charge()) + "]"));
    }

    private static OpsinResult lookUp(String name) {
        NameToStructureConfig config = new NameToStructureConfig();
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[′’]", "'");
        config.setAllowRadicals(plain.endsWith(" radical"));
        return NameToStructure.getInstance().parseChemicalName(TRIVIAL.getOrDefault(plain, name), config);
    }

    /** For an axis, R and Ra mean M. A helix has only M and P. */
    private static Molecule withAxis(Molecule molecule, String descriptor) throws ChemistryException {
        List<Stereo> open = Configurations.unspecified(molecule).stream()
                .filter(site -> site.match(
                        center -> false,
                        bond -> false,
                        axis -> true,
                        helix -> descriptor.matches("[MP]"),
                        arrangement -> false))
                .toList();
        if (open.size() == 1) {
            for (Stereo choice : List.of(open.get(0), open.get(0).inverted())) {
                Molecule chosen = molecule.withStereo(Stream.concat(molecule.stereo().stream(), Stream.of(choice))
                        .toList());
                if ((descriptor.matches(".*[RM].*") ? "M" : "P")
                        .equals(Cip.labels(chosen).get(choice))) {
                    return chosen;
                }
            }
        }
        throw new ChemistryException(
                "The descriptor (" + descriptor + ") fits no single stereocenter, axis or helix of this"
                        + " molecule. Give the name without it, and draw the configuration.");
    }

    private static Molecule moleculeOf(OpsinResult result, Remarks remarks) throws ChemistryException {
        for (OpsinWarning warning : result.getWarnings()) {
            remarks.warn(
                    warning.getType() == OpsinWarning.OpsinWarningType.APPEARS_AMBIGUOUS
                            ? "The name fits more than one structure, and one was chosen. Add locants to be sure."
                            : "The name's stereochemistry was not kept in full. " + inPlainWords(warning.getMessage()));
        }
        return Smiles.parse(result.getSmiles(), remarks);
    }

    /** OPSIN's account of a failed parse is about its grammar. Its other messages are about the chemistry. */
    private static String reason(OpsinResult result) {
        String message = result.getMessage().strip();
        return message.isEmpty() || message.contains("unparsable") || message.contains("uninterpretable")
                ? "Systematic names are understood, but few trivial names and no trade names."
                : inPlainWords(message);
    }

    /** Some of OPSIN's messages quote a part of its parse tree, as XML. */
    private static String inPlainWords(String message) {
        Matcher descriptor = Pattern.compile("<stereoChemistry[^>]*+>([^<]*+)<").matcher(message);
        if (descriptor.find()) {
            return "Its descriptor " + descriptor.group(1) + " fits no stereocenter or double bond that was found.";
        }
        return message.contains("<") ? "Its parts do not fit together." : message.replaceAll("\\s+", " ");
    }
}
