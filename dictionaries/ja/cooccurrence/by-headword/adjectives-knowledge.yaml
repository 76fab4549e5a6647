# Words that English adjectives of knowledge take with certain partners.
cooccurrence:
  theme:
    不自然@artificial: smile.n.01*2
    添付@attached: computer_file.n.01 document.n.01 photograph.n.01 invoice.n.01 report.n.01
    平均@average: >-
      age.n.01*2 temperature.n.01*2 price.n.02*2 price.n.01*2 income.n.01*2 speed.n.01*2 height.n.01*2 wage.n.01*2
    基本@basic: principle.n.01*2 policy.n.02*2 concept.n.01*2 rule.n.01*2 plan.n.01*2 structure.n.02*2
    基礎@basic: research.n.01*2 knowledge.n.01*2
    率直@blunt: intangible
    一定@certain: amount.n.03*2 level.n.02*2 degree.n.01*2 period.n.01*2 number.n.01*2
    明らか@clear: evidence.n.01*2 sign.n.02*2 sign.n.01*2 difference.n.01*2
    ありふれる@common: plant.n.02
    とんでもない@crazy: idea.n.01*2 plan.n.01*2
    直接的@direct: effect.n.01*2 impact.n.02*2
    直系@direct: descendant.n.01*2
    楽@easy: life.n.03*2 life.n.01*2 job.n.01*2
    偽り@false: hope.n.01*2 promise.n.01*2
    なじみがある@familiar: person.n.01
    聞き慣れる@familiar: voice.n.01*2 sound.n.01*2 name.n.01*2
    見慣れる@familiar: face.n.01*2 sight.n.01*2 scene.n.02*2
    心からの@genuine: feeling.n.01
    独自@individual: style.n.01*2
    有力@likely: candidate.n.01*2 cause.n.01*2
    まちまち@mixed: result.n.01*2 reaction.n.05*2 review.n.02*2 response.n.01*2
    当然@natural: result.n.01*2 reaction.n.05*2
    生まれながら@natural: talent.n.01*2 leader.n.01*2
    自然@natural: habitat.n.01*2 world.n.04*2
    無名@obscure: person.n.01
    半端@odd: piece.n.01*2 sock.n.01*2
    独創的@original: idea.n.01*2
    ただ@plain: water.n.01*2
    平易@plain: language.n.01*2 english.n.01*2
    質素@plain: food.n.01*2 dress.n.01*2
    考えられる@possible: cause.n.01*2 explanation.n.01*2 reason.n.01*2 outcome.n.01*2
    考えられる@potential: cause.n.01*2 explanation.n.01*2
    正しい@proper: use.n.01*2 way.n.01*2
    実際@real: cost.n.01*2 number.n.01*2 situation.n.01*2
    本当@real: reason.n.01*2 name.n.01*2
    関係する@relevant: authority.n.01*2
    適切@right: time.n.02 person.n.01
    質素@simple: life.n.03*2 life.n.01*2 meal.n.01*2
    特異的@specific: antibody.n.01*2 inhibitor.n.01*2 binding.n.01*2
    不思議@strange: feeling.n.01*2 dream.n.01*2
    かすか@subtle: flavor.n.02*2 smell.n.01*2
    真@true: friend.n.01*2 love.n.01*2
    独特@unique: >-
      taste.n.01 design.n.01 style.n.01*2 flavor.n.02*2 feature.n.01*2 culture.n.01*2 character.n.03*2 character.n.02*2
      approach.n.01*2 atmosphere.n.01*2 sound.n.01*2
