# Words that English verbs of communication take with certain partners.
cooccurrence:
  object:
    申し込む@apply: job.n.01*2 visa.n.01*2 loan.n.01*2 membership.n.02*2
