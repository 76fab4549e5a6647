# Words that English verbs of cognition take with certain partners.
cooccurrence:
  about:
    考える@think: entity.n.01
  agent:
    積もる@settle: dust.n.01*2 snow.n.01*2
    示す@show: report.n.01 study.n.01 data.n.01 survey.n.01 result.n.01
  means:
    並べ替える@sort: date.n.01 name.n.01 size.n.01 price.n.02 time.n.02
  object:
    取り扱う@accept: card.n.01
    認める@accept: responsibility.n.01*2 defeat.n.01*2
    引き受ける@assume: role.n.01 responsibility.n.01
    握る@assume: power.n.01*2 control.n.01*2
    つける@bear: fruit.n.01 flower.n.02
    抱く@bear: grudge.n.01*2
    負う@bear: responsibility.n.01*2 burden.n.01*2
    描く@chart: course.n.01*2
    測る@check: temperature.n.01
    点検する@check: engine.n.01*2 brake.n.01*2
    借りる@check_out: book.n.01
    裏付ける@confirm: suspicion.n.01*2 hypothesis.n.01*2 theory.n.01*2
    測定する@determine: concentration.n.01*2 level.n.02*2
    出す@draw: conclusion.n.01 conclusion.n.02
    排除する@eliminate: competitor.n.01*2 possibility.n.01*2
    抱く@entertain: idea.n.01*2 doubt.n.01*2 hope.n.01*2
    検討する@examine: issue.n.01*2 possibility.n.01*2 proposal.n.01*2
    診察する@examine: patient.n.01*2
    追う@follow: car.n.01*2 ship.n.01*2 star.n.01*2
    学ぶ@learn: lesson.n.01*2
    得る@learn: lesson.n.03
    知る@learn: truth.n.01*2 news.n.01*2 fact.n.01*2
    置いていく@leave: book.n.01 bag.n.01 baggage.n.01 coat.n.01
    迎える@mark: anniversary.n.01
    極める@master: art.n.01*2
    見落とす@miss: point.n.01*2 point.n.03*2 sign.n.02*2
    こじ開ける@pick: lock.n.01
    定める@plot: course.n.01*2
    描く@plot: graph.n.01*2 curve.n.01*2
    回収する@recall: product.n.01 car.n.01
    承認する@recognize: government.n.01*2 state.n.01*2 independence.n.01*2
    退ける@reject: claim.n.02*2 argument.n.03*2
    解決する@resolve: conflict.n.01*2
    レビューする@review: code.n.01 code.n.03 pull_request.n.90
    審査する@review: application.n.02*2
    清算する@settle: account.n.90*2 bill.n.02*2 debt.n.01
    解決する@settle: case.n.02*2 case.n.03*2
    示す@show: interest.n.01 respect.n.03 concern.n.02
    抜く@skip: meal.n.01 breakfast.n.01 lunch.n.01
    並べ替える@sort: list.n.01 data.n.01 array.n.01 array.n.90
    解決する@sort: problem.n.01*2
    研究する@study: >-
      effect.n.01*2 process.n.06 phenomenon.n.01 behavior.n.01*2 gene.n.01*2 cell.n.02*2 cause.n.01 celestial_body.n.01
      plant.n.02 animal.n.01 disease.n.01 substance.n.01
    調べる@study: map.n.01*2
    たどる@trace: history.n.01*2
    学習させる@train: model.n.01 language_model.n.90
    解く@work_out: problem.n.01*2 puzzle.n.02*2
