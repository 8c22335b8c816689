"""Compares the geometries of an SD file with the SMILES they were built from, by their coordinates alone.

Usage: check_stereo.py INPUT.smi BUILT.sdf
Prints name=value lines: how many were written, and which are wrong.
"""

import sys

from rdkit import Chem, RDLogger

RDLogger.DisableLog("rdApp.*")


def is_as_written(wanted, built):
    """The atoms are in the same order in both. Sites that the SMILES leaves open may have any configuration."""
    built = without_bonds_to_free_ions(built, wanted)
    Chem.RemoveStereochemistry(built)
    Chem.AssignStereochemistryFrom3D(built)
    same_graph = Chem.MolToSmiles(built, isomericSmiles=False) == Chem.MolToSmiles(wanted, isomericSmiles=False)
    return same_graph and configurations(wanted).items() <= configurations(built).items()


def without_bonds_to_free_ions(built, wanted):
    """An ionic metallocene is built as a sandwich, with dative bonds that its SMILES lacks."""
    cut = Chem.RWMol(built)
    for bond in built.GetBonds():
        if bond.GetBondType() == Chem.BondType.DATIVE and wanted.GetAtomWithIdx(bond.GetEndAtomIdx()).GetDegree() == 0:
            cut.RemoveBond(bond.GetBeginAtomIdx(), bond.GetEndAtomIdx())
    Chem.SanitizeMol(cut)
    return cut


def configurations(molecule):
    """Each site's configuration, in terms of atom indices."""
    found = {}
    for atom in molecule.GetAtoms():
        if atom.GetChiralTag() != Chem.ChiralType.CHI_UNSPECIFIED:
            order = [bond.GetOtherAtomIdx(atom.GetIdx()) for bond in atom.GetBonds()]
            swaps = sum(a > b for i, a in enumerate(order) for b in order[i + 1 :])
            found[atom.GetIdx()] = (swaps + int(atom.GetChiralTag())) % 2
    for bond in molecule.GetBonds():
        if bond.GetStereo() != Chem.BondStereo.STEREONONE:
            ends = {bond.GetBeginAtomIdx(), bond.GetEndAtomIdx()}
            lowest = {min(n.GetIdx() for n in molecule.GetAtomWithIdx(end).GetNeighbors() if n.GetIdx() not in ends) for end in ends}
            together = bond.GetStereo() in (Chem.BondStereo.STEREOZ, Chem.BondStereo.STEREOCIS)
            found[frozenset(ends)] = (together + len(lowest & set(bond.GetStereoAtoms()))) % 2
    return found


def main(smiles_path, sdf_path):
    keep_hydrogens = Chem.SmilesParserParams()
    keep_hydrogens.removeHs = False
    with open(smiles_path, encoding="utf-8") as file:
        wanted = {line.split()[1]: Chem.AddHs(Chem.MolFromSmiles(line.split()[0], keep_hydrogens)) for line in file}
    built = {molecule.GetProp("_Name"): molecule for molecule in Chem.SDMolSupplier(sdf_path, removeHs=False)}
    print(f"written={len(built)}")
    print("wrong=" + " ".join(name for name in built if not is_as_written(wanted[name], built[name])))


main(*sys.argv[1:])
