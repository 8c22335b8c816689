package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.molwright.chemistry.graph.DrawnGraph;
import org.molwright.chemistry.graph.ValenceCheck;
import org.molwright.chemistry.stereo.DrawnStereo;
import org.molwright.chemistry.stereo.SiteAtoms;
import org.molwright.chemistry.stereo.StereoSites;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Sketch;
import org.molwright.model.Stereo;

/** Reads a drawing as a molecule. */
public final class Perception {
    private Perception() {}

    /**
     * The molecule that the sketch shows: its atoms in their order and with their ids, then the added hydrogens.
     *
     * @throws ChemistryException for valence errors, naming the atoms
     */
    public static Molecule molecule(Sketch sketch) throws ChemistryException {
        Molecule molecule = unchecked(sketch);
        Molecules.checkValences(molecule);
        return molecule;
    }

    /** The molecule as far as it can be made out. An atom with a valence error gets no hydrogens. */
    public static Molecule unchecked(Sketch sketch) {
        Molecule graph = DrawnGraph.graph(sketch);
        return graph.withStereo(new DrawnStereo(sketch, graph, StereoSites.of(graph)).configurations());
    }

    /** Valence errors, ambiguous or stray wedges, and configurations that are left open. */
    public static List<Finding> findings(Sketch sketch) {
        Molecule graph = DrawnGraph.graph(sketch);
        StereoSites sites = StereoSites.of(graph);
        DrawnStereo drawn = new DrawnStereo(sketch, graph, sites);
        List<Finding> findings = new ArrayList<>(ValenceCheck.valenceErrors(graph));
        Set<Integer> ambiguous = drawn.ambiguousCentres();
        for (int centre : ambiguous) {
            findings.add(new Finding(
                    Finding.Kind.AMBIGUOUS_WEDGE,
                    Set.of(graph.atom(centre).id()),
                    "The wedges at " + graph.label(centre) + " do not show one configuration."));
        }
        for (Stereo open : SiteAtoms.notAmong(sites.stereogenic(), drawn.configurations())) {
            if (!ambiguous.containsAll(open.focus()) && !(open instanceof Stereo.Arrangement)) {
                Set<Integer> ids =
                        open.focus().stream().map(atom -> graph.atom(atom).id()).collect(Collectors.toSet());
                findings.add(new Finding(
                        Finding.Kind.UNSPECIFIED_STEREO,
                        ids,
                        "The configuration at " + Configurations.label(open, graph) + " is not specified."));
            }
        }
        findings.addAll(openArrangements(graph, drawn));
        findings.addAll(strayWedges(sketch, graph, sites, drawn.configurations()));
        return findings;
    }

    private static List<Finding> openArrangements(Molecule graph, DrawnStereo drawn) {
        if (drawn.complex().centers().isEmpty()) {
            return List.of();
        }
        Complex complex = Complex.of(graph.withStereo(drawn.configurations()));
        return complex.centers().stream()
                .filter(center ->
                        complex.isOpen(center) && !drawn.ambiguousCentres().contains(center))
                .map(center -> new Finding(
                        Finding.Kind.UNSPECIFIED_STEREO,
                        Set.of(graph.atom(center).id()),
                        complex.stated(center).isPresent()
                                ? "The configuration at " + graph.label(center)
                                        + " is not specified: wedges are needed to tell it from its mirror image."
                                : "The arrangement of the ligands at " + graph.label(center) + " is not specified."))
                .toList();
    }

    /** Those from a flat atom or a metal. One from a saturated atom that is no stereocenter is common, and harmless. */
    private static List<Finding> strayWedges(Sketch sketch, Molecule graph, StereoSites sites, List<Stereo> specified) {
        Set<Integer> origins = sites.possible().stream()
                .filter(site -> !(site instanceof Stereo.CisTrans))
                .flatMap(site -> sites.wedgeOrigins(site).stream())
                .collect(Collectors.toSet());
        Set<Integer> settled = Stream.concat(
                        specified.stream().flatMap(site -> site.focus().stream()), sites.complex().centers().stream())
                .collect(Collectors.toSet());
        return sketch.bonds().stream()
                .filter(bond -> bond.mark().isWedge() && !settled.contains(sketch.indexOf(bond.to())))
                .map(bond -> sketch.indexOf(bond.from()))
                .distinct()
                .filter(atom -> !origins.contains(atom)
                        && (graph.element(atom).isMetal() || (graph.degree(atom) == 3 && graph.valence(atom) > 3)))
                .map(atom -> new Finding(
                        Finding.Kind.STRAY_WEDGE,
                        Set.of(graph.atom(atom).id()),
                        "The wedge from " + graph.label(atom)
                                + " was ignored, because no stereocenter, hindered axis or helix is found there."))
                .toList();
    }

    /**
     * Whether the geometry is one of the molecule that the sketch shows: the same atoms, bonds and hydrogens, in every
     * configuration that is drawn. Kekulé forms may differ.
     */
    public static boolean shows(Sketch sketch, Geometry geometry) {
        return Reconciliation.of(sketch, geometry)
                .filter(comparison -> comparison.differing().isEmpty())
                .isPresent();
    }
}
