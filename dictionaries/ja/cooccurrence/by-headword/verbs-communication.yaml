# Words that English verbs of communication take with certain partners.
cooccurrence:
  agent:
    鳴く@cry: bird.n.01
    面する@face: window.n.01 room.n.01 house.n.01
    きしむ@moan: device.n.01
    伝える@say: report.n.01*2 newspaper.n.01*2
    定める@state: law.n.01*2 constitution.n.01*2 rule.n.01*2
  goal:
    同意する@agree: term.n.01 term.n.03 contract.n.01 policy.n.01
    応募する@apply: job.n.01
    返信する@reply: message.n.01 email.n.01
  object:
    対処する@address: problem.n.01 issue.n.01
    入院させる@admit: patient.n.01
    口にする@air: grievance.n.01*2 view.n.01*2 opinion.n.01*2
    出る@answer: door.n.01
    塗る@apply: cream.n.01 cream.n.03 lotion.n.01 sunscreen.n.01
    申し込む@apply: job.n.01*2 visa.n.01*2 loan.n.01*2 membership.n.02*2
    適用する@apply: patch.n.03 change.n.03 update.n.01 filter.n.01 discount.n.01
    する@ask: question.n.01 question.n.03
    質問する@ask: person.n.01
    発売する@bring_out: product.n.01*2 book.n.01*2 album.n.01*2
    呼びかける@call: strike.n.01*2
    呼び出す@call: function.n.02 method.n.90
    疑問を呈する@challenge: assumption.n.01*2 view.n.01*2 idea.n.01*2 claim.n.02*2
    奪う@claim: life.n.08
    認める@claim: responsibility.n.01*2
    考慮する@consider: factor.n.01*2 feeling.n.01*2 circumstance.n.01*2 need.n.01*2
    布告する@declare: war.n.01*2
    申告する@declare: income.n.01*2
    拒否する@deny: >-
      access.n.02*2 entry.n.06*2 request.n.02*2 request.n.01*2 visa.n.01*2 access.n.01 access.n.04 request.n.90
      permission.n.01
    突き止める@determine: cause.n.01*2
    決める@dictate: term.n.01*2 policy.n.02*2
    整理する@direct: traffic.n.01*2
    一蹴する@dismiss: idea.n.01*2 claim.n.02*2 concern.n.02*2 rumor.n.01*2
    かわす@dodge: question.n.01*2 criticism.n.01*2 issue.n.01*2
    逃れる@dodge: tax.n.01*2
    コードする@encode: protein.n.01*2 enzyme.n.01*2
    暴く@expose: corruption.n.01*2 scandal.n.01*2 lie.n.01*2 fraud.n.01*2 crime.n.01*2
    表す@express: feeling.n.01 thanks.n.01*2 sympathy.n.02*2
    表明する@express: concern.n.02*2 regret.n.01*2 support.n.01*2 opposition.n.01*2
    問われる@face: charge.n.02
    出願する@file: patent.n.01*2
    申し立てる@file: complaint.n.03
    起こす@file: lawsuit.n.01*2 suit.n.01*2
    決める@fix: meeting.n.01*2 time.n.02*2
    指摘する@flag: problem.n.01*2 issue.n.01*2
    漏らす@give_away: secret.n.01*2
    対処する@handle: situation.n.01*2 problem.n.01*2 crisis.n.01*2
    押し付ける@impose: will.n.01*2 view.n.01*2 value.n.01*2 election.n.01*2
    負わせる@inflict: wound.n.01*2 injury.n.01*2
    奮い立たせる@inspire: team.n.01*2 troop.n.01*2
    面接する@interview: candidate.n.01 applicant.n.01
    出す@issue: statement.n.01 exception.n.01 exception.n.02 order.n.01 instruction.n.01
    発給する@issue: visa.n.01*2 passport.n.02*2
    外に出す@let_out: animal.n.01 person.n.01
    見上げる@look_up: sky.n.01*2
    採点する@mark: exam.n.01*2 paper.n.01*2
    指名する@name: successor.n.01*2
    指定する@name: price.n.02*2 date.n.01*2
    挙げる@name: example.n.01*2
    注文する@order: book.n.01 artifact.n.01 beverage.n.01*2
    発表する@present: paper.n.01*2 finding.n.01*2
    示す@present: evidence.n.01*2 data.n.01*2 result.n.01*2
    公開する@publish: web_page.n.01 package.n.03 data.n.01 code.n.03
    出す@put_out: statement.n.01*2 trash.n.01*2
    記録する@record: data.n.01*2
    却下する@reject: appeal.n.01*2 appeal.n.03*2 application.n.02*2
    返信する@reply: message.n.01 email.n.01
    届け出る@report: theft.n.01*2
    もたらす@represent: danger.n.01*2 threat.n.01*2 risk.n.01*2
    代表する@represent: company.n.01 country.n.01 organization.n.01
    占める@represent: percent.n.01*2
    留保する@reserve: right.n.01
    設ける@set: limit.n.01*2 standard.n.01*2 condition.n.01*2 condition.n.02*2
    契約する@sign: player.n.01
    結ぶ@sign: contract.n.01*2 deal.n.01*2
    撮る@snap: photo.n.01*2 picture.n.01*2
    する@teach: lesson.n.01
    つく@tell: lie.n.01*2
    見分ける@tell: difference.n.01
    言う@tell: joke.n.01*2
    発見する@uncover: evidence.n.01*2
    作曲する@write: music.n.01
    切る@write: check.n.06*2 check.n.01*2
    書き込む@write: entity.n.01*99
