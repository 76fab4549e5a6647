# Words that English adjectives of people take with certain partners.
cooccurrence:
  object:
    気の毒@sorry: person.n.01
  theme:
    アクティブ@active: user.n.90 account.n.90
    活性がある@active: enzyme.n.01*2 protein.n.01*2
    悪性度が高い@aggressive: tumor.n.01*2 cancer.n.01*2
    激しい@angry: protest.n.02*2
    不安そう@anxious: face.n.01*2 look.n.01*2
    答えにくい@awkward: question.n.01*2
    平気@brave: face.n.01*2
    批判的@critical: person.n.01 comment.n.01*2 remark.n.01*2 thinking.n.01*2
    重大@critical: error.n.06 bug.n.02 failure.n.01 issue.n.01 vulnerability.n.01
    重要@critical: role.n.01 factor.n.01 part.n.01
    枯れる@dead: plant.n.02 leaf.n.01*2 branch.n.02*2
    死者を出す@deadly: attack.n.01*2 clash.n.02*2
    分厚い@fat: wallet.n.01*2 book.n.01*2 envelope.n.01*2
    多額@fat: profit.n.01*2 salary.n.01*2 check.n.06*2
    命に関わる@fatal: injury.n.01*2 illness.n.01*2
    猛烈@fierce: opposition.n.01*2 criticism.n.01*2 storm.n.01*2 heat.n.01*2
    断固とする@firm: stance.n.02*2 action.n.01*2
    確か@firm: evidence.n.01*2
    確固とする@firm: belief.n.01*2 commitment.n.04*2 conviction.n.01*2
    懐かしい@fond: memory.n.01*2
    満腹@full: stomach.n.01*2
    おかしい@funny: smell.n.01*2 feeling.n.01*2 noise.n.01*2
    うれしい@happy: news.n.01*2 surprise.n.01*2
    幸福@happy: marriage.n.01*2
    楽しい@happy: memory.n.01*2 day.n.01*2 time.n.02*2
    過酷@harsh: climate.n.01*2 condition.n.01*2 environment.n.01*2
    旺盛@healthy: appetite.n.01*2
    悪気のない@honest: mistake.n.01*2
    厳しい@hostile: environment.n.01*2
    遊休@idle: machine.n.01*2 land.n.01*2
    強い@keen: interest.n.01*2 desire.n.01*2
    激しい@keen: competition.n.01*2
    熱心@keen: person.n.01
    下手@lame: excuse.n.01*2 joke.n.01*2
    猛烈@mad: rush.n.01*2 dash.n.02*2
    大人@mature: attitude.n.01*2
    精神@mental: state.n.01*2 state.n.02*2 disorder.n.01*2
    わずか@modest: increase.n.01*2 increase.n.02*2 growth.n.01*2 improvement.n.01*2 gain.n.01*2
    ありのまま@naked: truth.n.01*2 fact.n.01*2
    負@negative: number.n.01 value.n.01
    物理的@physical: property.n.01
    身体@physical: examination.n.01*2 ability.n.01*2
    身体的@physical: activity.n.01*2 health.n.01*2 abuse.n.01*2 contact.n.01*2 pain.n.01*2
    誇らしげ@proud: smile.n.01*2 look.n.01*2
    無礼@rude: remark.n.01*2
    突然@rude: shock.n.01*2
    悲しげ@sad: face.n.01*2 eye.n.01*2 smile.n.01*2 voice.n.01*2
    微妙@sensitive: issue.n.01*2 subject.n.04*2 question.n.01*2
    感受性が高い@sensitive: cell.n.02*2
    悪趣味@sick: joke.n.01*2
    気分が悪い@sick: passenger.n.01*2
    しゃれる@smart: clothing.n.01
    賢明@smart: move.n.01*2 choice.n.01*2 decision.n.01*2
    冷静@sober: intangible
    痛む@sore: muscle.n.01*2
    惨め@sorry: state.n.01*2 sight.n.01*2
    ばかげる@stupid: intangible
    緊迫する@tense: situation.n.01*2 atmosphere.n.01*2 relation.n.01*2
    時事的@topical: issue.n.01*2
    凶悪@violent: crime.n.01*2
