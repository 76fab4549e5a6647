# Words that English verbs of competition take with certain partners.
cooccurrence:
  agent:
    打つ@beat: heart.n.02*2
    流れる@play: music.n.01 song.n.01
    演奏する@play: band.n.05 orchestra.n.01
  object:
    侵す@attack: body_part.n.01
    しのぐ@beat: heat.n.01*2
    勝つ@beat: rival.n.01*2 team.n.01*2 opponent.n.01*2
    殴る@beat: dog.n.01 animal.n.01
    破る@beat: record.n.01*2
    避ける@beat: traffic.n.01*2
    分析する@break_down: cost.n.01
    防衛する@defend: title.n.02*2
    けんかする@fight: sibling.n.01 brother.n.01 sister.n.01 spouse.n.01
    消す@fight: fire.n.03*2
    闘う@fight: disease.n.01*2 cancer.n.01*2 corruption.n.01*2 poverty.n.01*2 crime.n.01*2 terrorism.n.01*2
    かき立てる@fire: imagination.n.02*2
    発射する@fire: missile.n.01*2 rocket.n.01*2
    やめる@give_up: smoke.n.07 alcohol.n.01 smoking.n.01*2 job.n.01*2 habit.n.01*2 drinking.n.02*2
    捨てる@give_up: hope.n.01*2
    譲る@give_up: seat.n.01*2
    保つ@keep_up: pace.n.01*2 appearance.n.01*2
    乗り越える@overcome: obstacle.n.01*2 crisis.n.01*2
    する@play: game.n.01 game.n.03 sport.n.01 card_game.n.01 board_game.n.01 computer_game.n.01
    たたく@play: drum.n.01*2
    再生する@play: video.n.02*2 recording.n.03 computer_file.n.01
    出す@play: card.n.01
    吹く@play: wind_instrument.n.01
    打つ@play: go.n.04
    こらえる@resist: urge.n.01*2
    打ち勝つ@resist: temptation.n.01*2
    収める@score: victory.n.01*2 success.n.01*2
    取る@score: point.n.01*2 point.n.10*2
    決める@score: goal.n.04 goal.n.01 goal.n.02 goal.n.03
    務める@serve: sentence.n.03
    射る@shoot: arrow.n.02*2
    痛める@strain: body_part.n.01
    緊張させる@strain: relation.n.01*2 relationship.n.01*2
    放棄する@surrender: right.n.01*2
    標的にする@target: biology
    つかむ@win: heart.n.02*2 heart.n.01*2
    制する@win: district.n.01*2
    勝ち取る@win: freedom.n.01*2 independence.n.01*2 contract.n.01*2
    当てる@win: lottery.n.02*2
    獲得する@win: contract.n.01 seat.n.01 money.n.01*2
