package org.molwright.formats.mdl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.molwright.chemistry.Smiles;
import org.molwright.formats.Entry;
import org.molwright.formats.PastedText;
import org.molwright.formats.Samples;

/** Each field of the format is understood, or else the user is told. */
class FieldsTest {
    private static final String METHANOL = "C 0 0;O 1.5 0";

    @ParameterizedTest
    @CsvSource({
        "alias_OMe, COc1ccccc1, note OMe",
        "label_Ac, CC(=O)N1CCCCC1, note not as the element actinium",
        "label_Ph, c1ccccc1N1CCCCC1, note Ph",
        "haworth_glucose, OC[C@H]1O[C@@H](O)[C@H](O)[C@@H](O)[C@@H]1O, note Haworth",
        "fischer_glyceraldehyde, O=C[C@H](O)CO, note Fischer",
        "stray_z_wedge, CC[C@@H](C)O, note z values",
        "hbond_type10, O=Cc1ccccc1O, note Hydrogen bonds",
        "implicit_h_sgroup, c1ccc2[nH]cnc2c1, ''",
        "cdcl3_D, [2H]C(Cl)(Cl)Cl, ''",
        "lone_na, [Na], note Na1",
        "ptcl2_pme3, C[P](C)(C)[Pt](Cl)(Cl)[P](C)(C)C, note coordinate bonds",
        "cisplatin_type9, N->[Pt@SP2](<-N)(Cl)Cl, ''",
        "ammonia_borane_zbo, [NH3+][BH3-], ''",
        "ferrocene_endpts, [Fe+2].c1cc[cH-]c1.c1cc[cH-]c1, ''"
    })
    void sampleFiles(String name, String smiles, String told) throws Exception {
        Entry entry = Molfiles.fixture(name);

        Molfiles.assertIs(entry, smiles);
        Molfiles.assertTold(entry, told);
        Molfiles.assertIs(Samples.roundTrip("mol", entry), smiles);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'C 0 0: 1'|[13CH4]|''",
                "'Br 0 0: 2'|[81BrH]|warning mean 82",
                "'N 0 0: 0  3'|[NH4+]|''",
                "'C 0 0: 0  4'|[CH3]|''",
                "'C 0 0: 0  0  0  0  0  2'|[CH2]|''",
                "'C 0 0: 0  0  0  0  0 15'|[C]|''",
                "'Na 0 0: 0  0  0  0  0  1'|[NaH]|''",
                "'Al 0 0: 0  5'|[AlH4-]|note four bonds",
                "'Ar 0 0: 0  0  0  1'|[Ar]|''",
                "'O 0 0: 0  0  0  1'|O|warning another number of hydrogens",
                "'O 0 0: 0  0  0  0  0  0  1'|O|warning another number of hydrogens",
                "'O 0 0: 0  0  0  3'|O|note Query",
                "'O 0 0: 0  0  0  0  1'|O|note Query",
                "CL 0 0|Cl|''",
                "T 0 0|[3H][H]|''"
            })
    void inTheAtomBlock(String atom, String smiles, String told) throws Exception {
        Entry entry = Molfiles.read(atom, "", "");

        Molfiles.assertIs(entry, smiles);
        Molfiles.assertTold(entry, told);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M  CHG  1   2  -1|C[O-]|''",
                "M  ISO  2   1  13   2  18|[13CH3][18OH]|''",
                "M  HYD  1   1   2|[CH2]O|''",
                "M  ZCH  1   2   1;M  CHG  1   2  -1|C[OH2+]|''",
                "S  SKP  1;M  CHG  1   2  -1|CO|''",
                "M  STY  1   1 DAT;M  SAL   1  1   2;M  SDT   1 ZCH;M  SED   1 -1|C[O-]|''",
                "M  STY  1   1 DAT;M  SDT   1 pKa;M  SED   1 15.5|CO|note S-groups",
                "M  STY  1   1 DAT;M  SDT   1 stereo;M  SED   1 racemic|CO|warning racemic",
                "M  STY  1   1 MUL;M  SAL   1  1   1;M  SMT   1 1|CO|note S-groups",
                "M  STY  1   1 SRU;M  SAL   1  1   1;M  SMT   1 n|CO|warning polymer",
                "M  STY  1   1 COP|CO|warning polymer",
                "M  STY  1   1 MIX|CO|warning mixture",
                "M  STY  1   1 ABC|CO|warning unknown type",
                "M  LIN  1   1   4   2   0|CO|warning link node",
                "M  APO  1   1   1|CO|warning attachment points",
                "M  LOG  1   1   0   0|CO|warning R-groups",
                "M  SUB  1   1   2|CO|note Query"
            })
    void inThePropertyLines(String lines, String smiles, String told) throws Exception {
        Entry entry = Molfiles.read(METHANOL, "1 2", lines);

        Molfiles.assertIs(entry, smiles);
        Molfiles.assertTold(entry, told);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ATTCHPT=1|''|''|warning attachment points",
                "SUBST=2|''|''|note Query",
                "CLASS=AA SEQID=1|''|''|note Residue",
                "COLOR=red|''|''|note COLOR",
                "chg=0|TOPO=0|''|''",
                "''|RXCTR=4|''|note reaction marks",
                "''|ENDPTS=(2 1 2) ATTACH=ANY|''|warning any one of them",
                "''|''|LINKNODE 1 4 2 1 2 1 2|warning link node",
                "''|''|BEGIN SGROUP;1 SRU 0 ATOMS=(1 1) LABEL=n;END SGROUP|warning polymer",
                "''|''|BEGIN COLLECTION;MDLV30/STEABS BONDS=(1 1);END COLLECTION|''",
                "''|''|BEGIN COLLECTION;MDLV30/STERAC1 BONDS=(1 1);END COLLECTION|warning Racemic",
                "''|''|BEGIN COLLECTION;MDLV30/STEREL1 ATOMS=(1 1);END COLLECTION|warning Relative",
                "''|''|BEGIN COLLECTION;MDLV30/HILITE ATOMS=(1 1);END COLLECTION|note Highlights",
                "''|''|END CTAB;BEGIN RGROUP 1;BEGIN CTAB|warning R-groups"
            })
    void inV3000(String atomOptions, String bondOptions, String rest, String told) throws Exception {
        Entry entry = Samples.read(
                "mol", Molfiles.v3000("C 0 0 0 0 " + atomOptions + ";O 1.5 0 0 0", "1 1 2 " + bondOptions, rest));

        Molfiles.assertIs(entry, "CO");
        Molfiles.assertTold(entry, told);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 6|''|Line 7: a bond of type 6 is not single, double, triple or aromatic. It belongs to a query",
                "1 2 4|''|Line 7: the aromatic bonds have no Kekulé form",
                "1 2|M  CHG  1   3   1|Line 8: there is no atom 3",
                "1 2|M  CHG  2   1   1|Line 8: expected a count",
                "1 2|M  ISO  1   1   x|Line 8: \"x\" is not a whole number",
                "1 2|M  RAD  1   1   7|Line 5: this atom's radical code is 7",
                "1 2|M  ZBO  1   5   0|Line 8: there is no bond 5"
            })
    void refusalsNameTheLine(String bond, String lines, String message) {
        assertThatThrownBy(() -> Molfiles.read("C 0 0;F 1.5 0", bond, lines)).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({"$RXN, a reaction file", "$MDL  REV  1, an R-group query file", "$RDFILE 1, a reaction data file"})
    void otherKindsOfFileAreRefused(String first, String kind) {
        assertThatThrownBy(
                        () -> PastedText.parse(first + "\n\n\n\n  1  1\n$MOL\n" + Molfiles.v2000(METHANOL, "1 2", "")))
                .hasMessageStartingWith("Line 1: this is " + kind);
    }

    @Test
    void aSequenceOfTemplatesIsRefused() {
        assertThatThrownBy(() ->
                        Samples.read("mol", Molfiles.v3000("C 0 0 0 0 CLASS=BASE", "", "END CTAB;BEGIN TEMPLATE")))
                .hasMessageContaining("templates");
    }

    @Test
    void linesMayEndEarly() throws Exception {
        Molfiles.assertIs(
                Samples.read("mol", Molfiles.v2000(METHANOL, "1 2", "").replaceAll("(  0){8}999 V2000| *0?(?=\n)", "")),
                "CO");
    }

    @Test
    void aChargeThatThePropertyLinesLackIsWarnedOf() throws Exception {
        Entry entry = Molfiles.read("N 0 0: 0  3;O 1.5 0", "1 2", "M  CHG  1   2  -1");

        Molfiles.assertIs(entry, "N[O-]");
        Molfiles.assertTold(entry, "warning N1");
    }

    @ParameterizedTest
    @CsvSource({"-ISIS-, note chiral flag", "RDKit, ''"})
    void theChiralFlagCountsForProgramsThatHeedIt(String program, String told) throws Exception {
        String text = Samples.write("mol", Entry.of("", Smiles.parse("C[C@H](N)O")));

        assertThat(text).contains("  4  3  0  0  1");
        Molfiles.assertTold(
                Samples.read(
                        "mol",
                        text.replace("  4  3  0  0  1", "  4  3  0  0  0").replace("Molwrght", program)),
                told);
    }

    @Test
    void openBabelsCodeForAHashInV3000IsRead() throws Exception {
        String atoms = "C 0 0 0 0;F 0 1 0 0;Cl 1 -1 0 0;Br -1 -1 0 0";

        assertThat(Samples.read("mol", Molfiles.v3000(atoms, "1 1 2 CFG=6;1 1 3;1 1 4", "")))
                .isEqualTo(Molfiles.read(atoms, "1 2 1 6;1 3;1 4", ""));
    }
}
