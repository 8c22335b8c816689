package org.molwright.chemistry;

import com.simolecule.centres.BaseMol;
import com.simolecule.centres.CdkLabeller;
import com.simolecule.centres.Descriptor;
import com.simolecule.centres.TooManyNodesException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.molwright.chemistry.cdk.CdkStereo;
import org.molwright.model.Molecule;
import org.molwright.model.Stereo;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Cahn-Ingold-Prelog labels, by the Centres library: Hanson et al., J. Chem. Inf. Model. 58, 1755 (2018). */
public final class Cip {
    private static final Map<String, String> AXIAL = Map.of("M", "Ra", "P", "Sa", "m", "ra", "p", "sa");

    private Cip() {}

    /** The label (R, S, r, s, E, Z, e, z, M, P, m or p) of each configuration of the molecule that has one. In a cage as intricate as a fullerene the search gives up, and some have none. */
    public static Map<Stereo, String> labels(Molecule molecule) {
        Map<Stereo, String> labels = new LinkedHashMap<>();
        if (molecule.stereo().isEmpty()) {
            return labels;
        }
        IAtomContainer container = Cdk.containerOf(molecule);
        for (Stereo stereo : molecule.stereo()) {
            if (stereo instanceof Stereo.Axial axis && Configurations.isAtropisomeric(axis, molecule)) {
                CdkStereo.addHinderedBond(container, axis, molecule);
            }
        }
        try {
            CdkLabeller.label(container);
        } catch (TooManyNodesException e) {
            Logger.getLogger(Cip.class.getName())
                    .log(Level.INFO, "The ring system is too intricate for some CIP labels: {0}", e.getMessage());
        }
        for (Stereo stereo : molecule.stereo()) {
            if (stereo instanceof Stereo.Arrangement) {
                continue;
            }
            Object label = stereo instanceof Stereo.Helical helix
                    ? (helix.clockwise() ? Descriptor.P : Descriptor.M)
                    : CdkStereo.focusOf(container, stereo).getProperty(BaseMol.CIP_LABEL_KEY);
            if (label instanceof Descriptor descriptor
                    && descriptor != Descriptor.ns
                    && descriptor != Descriptor.Unknown) {
                labels.put(
                        stereo,
                        descriptor == Descriptor.seqCis
                                ? "z"
                                : descriptor == Descriptor.seqTrans ? "e" : descriptor.name());
            }
        }
        return labels;
    }

    /** The labels as they are shown. A hindered bond also gets the older descriptor that catalogs use: {@code M, Ra}. A metal gets its Δ or Λ. */
    public static Map<Stereo, String> captions(Molecule molecule) {
        Map<Stereo, String> captions = labels(molecule);
        captions.replaceAll((stereo, label) ->
                Configurations.isAtropisomeric(stereo, molecule) ? label + ", " + AXIAL.get(label) : label);
        Complex complex = Complex.of(molecule);
        for (int center : complex.centers()) {
            complex.stated(center)
                    .ifPresent(stated -> complex.name(stated)
                            .chars()
                            .filter(letter -> letter == 'Δ' || letter == 'Λ')
                            .forEach(hand -> captions.put(stated, Character.toString(hand))));
        }
        return captions;
    }
}
