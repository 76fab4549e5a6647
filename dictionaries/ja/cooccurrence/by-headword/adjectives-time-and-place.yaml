# Words that English adjectives of time and place take with certain partners.
cooccurrence:
  theme:
    年次@annual: report.n.01*2 meeting.n.01*2
    年間@annual: budget.n.01*2 income.n.01*2 revenue.n.01*2 salary.n.01*2 sale.n.02*2
    中央@central: bank.n.02 government.n.01
    接戦@close: race.n.02*2 game.n.01*2 election.n.01*2
    緊密@close: cooperation.n.01*2 contact.n.01*2
    現行@current: law.n.01*2 system.n.01*2 rule.n.01*2
    早期@early: detection.n.01*2 diagnosis.n.01*2 treatment.n.01*2 retirement.n.01*2
    最終@final: decision.n.01*2 stage.n.01*2 report.n.01*2 result.n.01*2
    今後@future: study.n.01*2 research.n.01*2 work.n.01*2 plan.n.01*2
    差し迫る@immediate: danger.n.01*2 threat.n.01*2
    早急@immediate: action.n.01*2 response.n.01*2 attention.n.01*2
    初期@initial: stage.n.01*2 symptom.n.01*2 cost.n.01*2
    亡き@late: president.n.03 husband.n.01 wife.n.01 father.n.01 mother.n.01
    後@late: age.n.01*2 year.n.01*2 period.n.01*2 generation.n.01*2
    最新@late: news.n.01*2
    遅れる@late: payment.n.01
    ローカル@local: file.n.90 computer_file.n.01 server.n.03 variable.n.02 branch.n.90 repository.n.90
    局所@local: anesthesia.n.01*2
    現地@local: time.n.03 time.n.02*2 currency.n.01*2
    一般@ordinary: citizen.n.01*2 people.n.01*2
    当初@original: version.n.02 price.n.02 plan.n.01*2
    本来@original: purpose.n.01*2 meaning.n.01*2
    独自@original: technique.n.01*2 method.n.01*2
    常任@permanent: member.n.01*2
    常勤@permanent: job.n.01*2 staff.n.01*2
    永続的@permanent: solution.n.03*2 damage.n.01*2
    一等@prime: location.n.01*2
    典型的@prime: example.n.01*2
    最有力@prime: suspect.n.01*2 candidate.n.01*2
    迅速@prompt: act.n.02
    簡単@quick: question.n.01*2 meal.n.01*2
    鋭い@quick: mind.n.01*2 wit.n.01*2
    定期的@regular: check.n.06
    普通@regular: size.n.01*2 price.n.02*2
    正規@regular: employee.n.01*2
    通常@regular: size.n.01 price.n.02
    リモート@remote: server.n.03 computer.n.01 repository.n.90 branch.n.90
    人里離れる@remote: village.n.02*2 village.n.01*2 area.n.01*2
    遠隔@remote: access.n.02*2
    先輩@senior: colleague.n.01*2
    のみ込みが遅い@slow: learner.n.01*2 student.n.01*2
    緩やか@slow: growth.n.01*2 recovery.n.01*2
    仮設@temporary: housing.n.01*2 shelter.n.01*2
    臨時@temporary: person.n.01
    トップ@top: person.n.01
    最高@top: speed.n.01*2 quality.n.02*2 level.n.02*2
    西側@western: country.n.01*2 government.n.01*2
    幼い@young: child.n.01*2
    新しい@young: country.n.01*2 company.n.01*2 industry.n.01*2
