# English has no one verb for putting something right: the object chooses.
words:
  put-right: [fix, correct, repair, mend, adjust, cure]
cooccurrence:
  object:
    correct: >-
      mistake.n.01 error.n.03 error.n.06 written_communication.n.01 statement.n.01 spelling.n.01 pronunciation.n.01
      grammar.n.01 information.n.01
    repair: artifact.n.01 damage.n.01
    mend: clothing.n.01 footwear.n.02 fabric.n.01 net.n.02 fence.n.01 hole.n.02
    fix: bug.n.02 problem.n.01 software.n.01
    adjust: position.n.04 necktie.n.01 schedule.n.01
    cure: disease.n.01 habit.n.02
