version: 1
patterns:
  - id: lend
    ja: "</N1(人間)は>#1{/N2を, /N3に}#4[/また]/'貸す'.kako。"
    en: "<I|N1> @lend^past N2 to N3^obj #4[again]."
  - { ja: VP1^rentai!前に/VP2.meireigo。, en: Please VP2^base before you VP1^base., relation: time/before, connective: 前に }
parts:
  - { ja: N1をV2, en: V2 N1 }
words:
  地図: [chart]
  窓: window
  畳む: fold
  開ける: open
