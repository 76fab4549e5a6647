# Adjectives whose comparison the length of the word does not predict.
lemmas:
  bad.a: comparative=worse superlative=worst
  dry.a: comparative=drier superlative=driest
  far.a: comparative=farther superlative=farthest
  good-looking.a: comparative=better-looking superlative=best-looking
  good.a: comparative=better superlative=best
  ill.a: comparative=worse superlative=worst
  little.a.02: comparative=less superlative=least
  many.a: comparative=more superlative=most
  much.a: comparative=more superlative=most
  shy.a: comparative=shyer superlative=shyest
  sly.a: comparative=slyer superlative=slyest
  spry.a: comparative=spryer superlative=spryest
  well-known.a: comparative=better-known superlative=best-known
  well-off.a: comparative=better-off superlative=best-off
  well.a: comparative=better superlative=best
  wry.a: comparative=wryer superlative=wryest
classes:
  graded: >
    able.a.03 ample.a clever.a cruel.a feeble.a gentle.a handsome.a hollow.a humble.a idle.a little.a mellow.a
    narrow.a nimble.a noble.a polite.a quiet.a shallow.a simple.a slender.a sour.a stupid.a subtle.a supple.a
    tender.a yellow.a
  periphrastic: >
    apt.a arbitrary.a armed.a ashamed.a awed.a bent.a blessed.a blind.a bored.a brotherly.a cautionary.a
    charged.a chic.a chief.a complementary.a complimentary.a compulsory.a contemporary.a contradictory.a
    contrary.a cowardly.a cramped.a crowded.a cursed.a curved.a customary.a dazed.a dead.a derogatory.a
    disorderly.a drunk.a due.a dutch.a elderly.a elementary.a everyday.a exemplary.a explanatory.a
    extraordinary.a false.a famed.a fatherly.a female.a forced.a formed.a french.a gentlemanly.a greek.a
    hurt.a ill.a.02 ill.a.03 ill.a.04 imaginary.a inflammatory.a just.a key.a known.a legendary.a leisurely.a
    like.a liked.a literary.a loath.a lost.a loved.a main.a male.a mandatory.a marked.a masterly.a
    melancholy.a military.a motherly.a necessary.a neighborly.a newsworthy.a noteworthy.a obligatory.a
    orderly.a ordinary.a pained.a pleased.a praiseworthy.a primary.a prime.a prone.a reactionary.a real.a
    relaxed.a revolutionary.a right.a rudimentary.a sanitary.a satisfactory.a savory.a scared.a scholarly.a
    secondary.a sedentary.a shocked.a skilled.a slippery.a solitary.a sought.a staid.a strained.a stressed.a
    stunned.a swiss.a swollen.a temporary.a thai.a thrilled.a tired.a torn.a trained.a trustworthy.a
    unnecessary.a unsatisfactory.a used.a versed.a vexed.a visionary.a voluntary.a welsh.a worn.a worth.a
    wrong.a
