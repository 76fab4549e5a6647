# Words that English adjectives of knowledge take with certain partners.
cooccurrence:
  theme:
    添付@attached: computer_file.n.01 document.n.01 photograph.n.01 invoice.n.01 report.n.01
    明らか@clear: evidence.n.01*2 sign.n.02*2 sign.n.01*2 difference.n.01*2
    ありふれる@common: plant.n.02
    楽@easy: life.n.03*2 life.n.01*2 job.n.01*2
    当然@natural: result.n.01*2 reaction.n.05*2
    生まれながら@natural: talent.n.01*2 leader.n.01*2
    独創的@original: idea.n.01*2
    平易@plain: language.n.01*2 english.n.01*2
    質素@plain: food.n.01*2 dress.n.01*2
    適切@right: time.n.02 person.n.01
    質素@simple: life.n.03*2 life.n.01*2 meal.n.01*2
    特異的@specific: antibody.n.01*2 inhibitor.n.01*2 binding.n.01*2
    真@true: friend.n.01*2 love.n.01*2
    独特@unique: style.n.01 taste.n.01 culture.n.01 design.n.01
