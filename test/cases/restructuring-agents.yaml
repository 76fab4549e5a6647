# Table 2 and formula 11 of Nishida and Takamatsu, and what forbids them.
- name: production by a thing is by an instrument
  input: { concept: produce, agent: { concept: machine, attributes: [this] }, object: { concept: paper, attributes: [generic] } }
  en: This machine produces paper.
  ja: 紙はこの機械で生産される。
- name: transfer by a thing is by an instrument
  input: { concept: supply, agent: { concept: pump, attributes: [this] }, object: { concept: water, attributes: [definite] } }
  en: This pump supplies the water.
  ja: 水はこのポンプで供給される。
- name: production by an act is by a means
  input:
    concept: create
    attributes: [past]
    agent: { concept: combine, object: { concept: shape, attributes: [definite, plural] } }
    object: pattern
  en: Combining the shapes created a pattern.
  ja: 形を組み合わせることによってパターンが作られた。
- name: transfer by an act is by a means
  input: { concept: provide, agent: { concept: analyze, object: { concept: sample, attributes: [definite] } }, object: information }
  en: Analyzing the sample provides information.
  ja: サンプルを分析することによって情報が提供される。
- name: change by a thing has a cause
  input:
    concept: break
    attributes: [past]
    agent: { concept: stone, attributes: [definite] }
    object: { concept: window, attributes: [definite] }
  en: The stone broke the window.
  ja: 石で窓が割れた。
- name: change by an event has a cause
  input:
    concept: delay
    attributes: [past]
    agent: { concept: accident, attributes: [definite] }
    object: { concept: train, attributes: [definite] }
  en: The accident delayed the train.
  ja: 事故で電車が遅れた。
- name: thought from a document has a source
  input: { concept: show, agent: { concept: report, attributes: [this] }, object: { concept: cause, attributes: [definite] } }
  en: This report shows the cause.
  ja: この報告書から原因が分かる。
- name: thought from an event has a source
  input: { concept: reveal, attributes: [past], agent: { concept: experiment, attributes: [definite] }, object: defect }
  en: The experiment revealed a defect.
  ja: 実験から欠陥が分かった。
- name: perception from a mental object has a source
  input: { concept: confirm, agent: { concept: theory, attributes: [this] }, object: { concept: result, attributes: [definite] } }
  en: This theory confirms the result.
  ja: この理論では結果が確認される。
- name: use by a product has a place
  input: { concept: use, agent: { concept: camera, attributes: [this] }, object: { concept: battery, attributes: [generic] } }
  en: This camera uses batteries.
  ja: このカメラでは電池が使われている。
- name: enabling
  input:
    concept: allow
    agent: { concept: key, attributes: [this] }
    object: { concept: open, agent: you, object: { concept: gate, attributes: [definite] } }
  en: This key allows you to open the gate.
  ja: この鍵で、あなたは門を開けられる。
- name: enabling someone
  input:
    concept: enable
    attributes: [past]
    agent: { concept: map, attributes: [definite] }
    object: { id: w, concept: we }
    complement: { concept: find, agent: { ref: w }, object: { concept: village, attributes: [definite] } }
  en: The map enabled us to find the village.
  ja: 地図で、私たちは村を見つけることができた。
- name: causing
  input:
    concept: cause
    attributes: [past]
    agent: { concept: rain, attributes: [definite] }
    object: { concept: rise, agent: { concept: river, attributes: [definite] } }
  en: The rain caused the river to rise.
  ja: 川は雨で増水した。
- name: a person stays the agent
  input:
    concept: break
    attributes: [past]
    agent: { concept: boy, attributes: [definite] }
    object: { concept: window, attributes: [definite] }
  en: The boy broke the window.
  ja: 男の子は窓を割った。
- name: an organisation stays the agent
  input: { concept: produce, agent: { concept: company, attributes: [this] }, object: { concept: paper, attributes: [generic] } }
  en: This company produces paper.
  ja: この会社は紙を生産する。
- name: a stated passive keeps its agent
  input:
    concept: destroy
    attributes: [past, passive]
    agent: { concept: fire, attributes: [definite] }
    object: { concept: house, attributes: [definite] }
  en: The house was destroyed by the fire.
  ja: 家は火事によって破壊された。
- name: a cause that is the topic is the English agent
  input:
    concept: melt
    attributes: [past]
    cause: { concept: heat, attributes: [definite, topic] }
    object: { concept: ice, attributes: [definite] }
  en: The heat melted the ice.
  ja: 熱で氷が溶けた。
- name: any other cause stays a cause
  input:
    concept: melt
    attributes: [past]
    cause: { concept: heat, attributes: [definite] }
    object: { concept: ice, attributes: [definite] }
  en: The ice melted because of the heat.
  ja: 熱で氷が溶けた。
- name: an instrument that is the topic is the English agent
  input:
    concept: produce
    instrument: { concept: machine, attributes: [this, topic] }
    object: { concept: paper, attributes: [generic] }
  en: This machine produces paper.
  ja: この機械では紙が生産される。
- name: a passive under can is active in Japanese
  input: { concept: repair, attributes: [can, passive], object: { concept: watch, attributes: [this] } }
  en: This watch can be repaired.
  ja: この腕時計を修理できる。
- name: a passive under should is active in Japanese
  input: { concept: wash, attributes: [should, passive], object: { concept: fruit, attributes: [definite] } }
  en: The fruit should be washed.
  ja: 果物を洗うべきだ。
