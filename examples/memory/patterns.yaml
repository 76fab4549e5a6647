# yaml-language-server: $schema=../../schemas/patterns.schema.json
# Patterns for the notices of a small library. docs/patterns.md explains the notation.
version: 1
patterns:
  - id: lent
    ja: "<N1(human)は>#1{N2(human)に, N3を}'貸す'#4(.genzai|.kako)。"
    en: <I|N1> @lend#4(^present|^past) N3 to N2^obj.
  - id: closed-for
    ja: N1(building.n.01, 場所)はN2のため休館です。
    en: N1 @be closed for N2.
  - id: before-you
    ja: VP1^rentai前にVP2.meireigo。
    en: Please VP2^base before you VP1^base.
  - id: even-if
    ja: CL1(ても|でも)CL2.genzai。
    en: Even if CL1, CL2.
    relation: concession
parts:
  - { ja: "N1を'返す'", en: "@return N1" }
  - { ja: "雨が'降る'", en: "it @rain" }
  - { ja: N1をV2, en: V2 N1 }
  - { ja: N1がV2, en: N1 V2 }
words:
  改装: renovation
  図書館: library
