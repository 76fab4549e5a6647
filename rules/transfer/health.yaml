# Illness and the body, which English has and catches.
transfers:
  - name: have-headache
    only: ja
    en: { concept: have, unless: passive, object: { id: $n, concept: headache.n }, agent: $x }
    ja: { concept: do.v, word: する, agent: $x, theme: { id: $n, word: 頭痛/ずつう } }
  - name: have-nausea
    only: ja
    en: { concept: have|feel.v, unless: passive, object: { id: $n, concept: nausea.n }, agent: $x }
    ja: { concept: do.v, word: する, agent: $x, theme: { id: $n, word: 吐き気/はきけ } }
  - name: have-chill
    only: ja
    en: { concept: have|feel.v, unless: passive, object: { id: $n, concept: chill.n }, agent: $x }
    ja: { concept: do.v, word: する, agent: $x, theme: { id: $n, word: 寒気/さむけ } }
  - name: have-cough
    only: ja
    en: { concept: have, unless: passive, object: { id: $n, concept: cough.n }, agent: $x }
    ja: { concept: do.v, word: 出る/でる, agent: $x, theme: { id: $n, word: せき } }
  - name: have-nosebleed
    only: ja
    en: { concept: have, unless: passive, object: { id: $n, concept: nosebleed.n }, agent: $x }
    ja: { concept: do.v, word: 出る/でる, agent: $x, theme: { id: $n, word: 鼻血/はなぢ } }
  - name: catch-cold
    only: ja
    en: { concept: catch.v|get.v, object: { id: $n, concept: cold.n, unless: meant-literally } }
    ja: { concept: do.v, word: ひく, object: { id: $n, word: 風邪/かぜ } }
  - name: catch-flu
    only: ja
    en: { concept: catch.v|get.v, unless: passive, object: { id: $n, concept: flu.n|influenza.n } }
    ja: { concept: do.v, word: かかる, goal: { id: $n, word: インフルエンザ } }
  - name: have-accident
    only: ja
    en: { concept: have, unless: passive, object: { id: $n, concept: accident.n } }
    ja: { concept: do.v, word: 遭う/あう, goal: { id: $n, word: 事故/じこ } }
  - name: have-operation
    only: ja
    en: { concept: have|undergo.v, object: { id: $n, concept: operation.n|surgery.n, unless: meant-literally } }
    ja: { concept: do.v, word: 受ける/うける, object: { id: $n, word: 手術/しゅじゅつ } }
  - name: get-injection
    only: ja
    en: { concept: get.v|have, object: { id: $n, concept: injection.n } }
    ja: { concept: do.v, word: 受ける/うける, object: { id: $n, word: 注射/ちゅうしゃ } }
  - name: blow-nose
    only: ja
    en: { concept: blow.v, object: { id: $n, concept: nose.n } }
    ja: { concept: do.v, word: かむ, object: { id: $n, word: 鼻/はな } }
  - name: catch-breath
    only: ja
    en: { concept: catch.v, object: { id: $n, concept: breath.n } }
    ja: { concept: do.v, word: 整える/ととのえる, object: { id: $n, word: 息/いき } }
  - name: lose-weight
    only: ja
    en: { concept: lose.v, unless: passive, object: { id: $n, concept: weight.n }, agent: $x }
    ja: { concept: do.v, word: 減る/へる, agent: $x, theme: { id: $n, word: 体重/たいじゅう } }
  - name: gain-weight
    only: ja
    en: { concept: gain.v|put_on.v, unless: passive, object: { id: $n, concept: weight.n }, agent: $x }
    ja: { concept: do.v, word: 増える/ふえる, agent: $x, theme: { id: $n, word: 体重/たいじゅう } }
  - name: have-toothache
    only: ja
    en: { concept: have, unless: imperative, agent: $x, object: { concept: toothache.n, carry: { modifier: manner } } }
    ja: { concept: painful.a, word: 痛い/いたい, agent: $x, theme: { concept: body_part.n.01, word: 歯/は } }
  - name: have-stomachache
    only: ja
    en: { concept: have, unless: imperative, agent: $x, object: { concept: stomachache.n, carry: { modifier: manner } } }
    ja: { concept: painful.a, word: 痛い/いたい, agent: $x, theme: { concept: body_part.n.01, word: おなか } }
  - name: have-backache
    only: ja
    en: { concept: have, unless: imperative, agent: $x, object: { concept: backache.n, carry: { modifier: manner } } }
    ja: { concept: painful.a, word: 痛い/いたい, agent: $x, theme: { concept: body_part.n.01, word: 腰/こし } }
  - name: have-earache
    only: ja
    en: { concept: have, unless: imperative, agent: $x, object: { concept: earache.n, carry: { modifier: manner } } }
    ja: { concept: painful.a, word: 痛い/いたい, agent: $x, theme: { concept: body_part.n.01, word: 耳/みみ } }
  - name: have-cold
    only: ja
    en: { concept: have, object: { id: $n, concept: cold.n } }
    ja: { concept: do.v, word: ひく, attributes: [result], object: { id: $n, word: 風邪/かぜ } }
  - name: have-disease
    only: ja
    en: { concept: have, object: { id: $n, if: is disease.n.01 } }
    ja: { concept: do.v, word: かかる, attributes: [result], goal: $n }
examples:
  - { input: { concept: have, attributes: [past], agent: she, object: headache }, ja: 彼女は頭痛がした。 }
  - { input: { concept: have, attributes: [past], agent: he, object: nausea }, ja: 彼は吐き気がした。 }
  - { input: { concept: have, attributes: [past], agent: we, object: chill }, ja: 私たちは寒気がした。 }
  - { input: { concept: have, attributes: [past], agent: I, object: cough }, ja: 私はせきが出た。 }
  - { input: { concept: have, attributes: [past], agent: she, object: nosebleed }, ja: 彼女は鼻血が出た。 }
  - { input: { concept: catch, attributes: [past], agent: he, object: { concept: cold, modifier: bad } }, ja: 彼はひどい風邪をひいた。 }
  - { input: { concept: catch, attributes: [past], agent: we, object: flu }, ja: 私たちはインフルエンザにかかった。 }
  - { input: { concept: have, attributes: [past], agent: I, object: accident }, ja: 私は事故に遭った。 }
  - { input: { concept: have, attributes: [past], agent: she, object: operation }, ja: 彼女は手術を受けた。 }
  - { input: { concept: get, attributes: [past], agent: he, object: injection }, ja: 彼は注射を受けた。 }
  - { input: { concept: blow, attributes: [past], agent: we, object: nose }, ja: 私たちは鼻をかんだ。 }
  - { input: { concept: catch, attributes: [past], agent: I, object: breath }, ja: 私は息を整えた。 }
  - { input: { concept: lose, attributes: [past], agent: she, object: weight }, ja: 彼女は体重が減った。 }
  - { input: { concept: gain, attributes: [past], agent: he, object: weight }, ja: 彼は体重が増えた。 }
  - { input: { concept: have, agent: I, object: { concept: toothache, modifier: terrible } }, ja: 私は歯がひどく痛い。 }
  - { input: { concept: have, agent: I, object: stomachache }, ja: 私はおなかが痛い。 }
  - { input: { concept: have, agent: I, object: backache }, ja: 私は腰が痛い。 }
  - { input: { concept: have, agent: I, object: earache }, ja: 私は耳が痛い。 }
  - { input: { concept: have, agent: I, object: cold }, ja: 私は風邪をひいている。 }
  - { input: { concept: have, agent: he, object: pneumonia }, ja: 彼は肺炎にかかっている。 }
