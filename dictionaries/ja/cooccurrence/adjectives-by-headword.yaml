# Pairs that hold for one English adjective alone.
cooccurrence:
  theme:
    大きい@big: profit.n.01*2 loss.n.01*2
    冷たい@cold: person.n.01*2
    重大@critical: error.n.06 bug.n.02 failure.n.01 issue.n.01 vulnerability.n.01
    パンクする@flat: tire.n.01
    完全@full: name.n.01
    高い@high: temperature.n.01*2 rate.n.01*2 price.n.02*2
    熱い@hot: water.n.01*2
    大きい@large: number.n.02*2
    ローカル@local: file.n.90 computer_file.n.01 server.n.03 variable.n.02 branch.n.90 repository.n.90
    現地@local: time.n.02 time.n.03 currency.n.01
    大きい@loud: voice.n.01*2 voice.n.02*2 sneeze.n.01 laugh.n.01 cry.n.01
    低い@low: temperature.n.01*2 rate.n.01*2
    年配@old: person.n.01
    古い@old: friend.n.01*2
    未解決@open: question.n.01 problem.n.01 issue.n.01
    専用@private: room.n.01 bathroom.n.01 beach.n.01
    リモート@remote: server.n.03 computer.n.01 repository.n.90 branch.n.90
    小さい@small: number.n.02*2
