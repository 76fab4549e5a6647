# The prepositions that introduce the complements of adjectives.
classes:
  object=of: >
    afraid.a appreciative.a ashamed.a aware.a bereft.a capable.a careless.a certain.a characteristic.a
    cognizant.a composed.a confident.a conscious.a considerate.a contemptuous.a convinced.a critical.a
    deprived.a deserving.a desirous.a devoid.a disdainful.a dismissive.a distrustful.a envious.a exclusive.a
    fearful.a fond.a forgetful.a frightened.a full.a guilty.a heedless.a hopeful.a ignorant.a incapable.a
    inclusive.a independent.a indicative.a innocent.a intolerant.a jealous.a mindful.a mistrustful.a
    neglectful.a oblivious.a possessive.a protective.a proud.a reminiscent.a representative.a resentful.a
    respectful.a scared.a scornful.a short.a.04 shy.a.02 shy.a.03 sick.a.04 skeptical.a suggestive.a
    supportive.a sure.a suspicious.a symbolic.a symptomatic.a terrified.a tired.a tolerant.a typical.a
    unaware.a unconscious.a unsure.a unworthy.a wary.a weary.a worthy.a
  object=to: >
    acceptable.a accessible.a accountable.a accustomed.a adapted.a addicted.a adjacent.a agreeable.a akin.a
    alien.a allergic.a analogous.a answerable.a antagonistic.a apparent.a appealing.a applicable.a attached.a
    attentive.a attractive.a attributable.a audible.a available.a averse.a beneficial.a blind.a central.a
    civil.a clear.a close.a committed.a common.a comparable.a conducive.a confined.a connected.a contrary.a
    courteous.a crucial.a cruel.a dangerous.a deaf.a dear.a dedicated.a detrimental.a devoted.a disloyal.a
    dissimilar.a due.a entitled.a equal.a equivalent.a essential.a evident.a exposed.a fair.a faithful.a
    fatal.a favorable.a foreign.a friendly.a fundamental.a generous.a good.a.07 grateful.a harmful.a
    hazardous.a helpful.a hostile.a identical.a immune.a impervious.a impolite.a important.a inclined.a
    indebted.a indifferent.a indigenous.a indispensable.a inferior.a inherent.a.01 injurious.a insensitive.a
    integral.a intrinsic.a invisible.a irrelevant.a kind.a known.a limited.a linked.a loyal.a
    married.a mean.a native.a near.a new.a next.a nice.a obedient.a obliged.a obvious.a offensive.a open.a
    opposed.a opposite.a parallel.a partial.a peculiar.a perpendicular.a pertinent.a polite.a preferable.a
    prior.a prone.a proportional.a receptive.a reconciled.a related.a relevant.a resistant.a responsive.a
    restricted.a rude.a secondary.a sensitive.a similar.a specific.a subject.a subordinate.a subsequent.a
    suited.a superior.a susceptible.a sympathetic.a tantamount.a thankful.a.01 toxic.a true.a unacceptable.a
    unaccustomed.a unfair.a unfaithful.a unfriendly.a unique.a unkind.a unknown.a unrelated.a used.a useful.a
    valuable.a visible.a vital.a vulnerable.a
  object=with: >
    acquainted.a afflicted.a angry.a annoyed.a blessed.a bored.a busy.a careful.a comfortable.a commensurate.a
    compatible.a concurrent.a consistent.a content.a contented.a conversant.a covered.a cross.a crowded.a
    delighted.a disappointed.a disgusted.a displeased.a dissatisfied.a done.a endowed.a equipped.a familiar.a
    fed_up.a filled.a finished.a frank.a fraught.a frustrated.a furious.a gentle.a happy.a honest.a ill.a
    impatient.a impressed.a in_love.a incompatible.a inconsistent.a infatuated.a infected.a intimate.a
    irritated.a laden.a loaded.a obsessed.a occupied.a packed.a patient.a pleased.a popular.a preoccupied.a
    replete.a rife.a satisfied.a sick.a.01 simultaneous.a strict.a synonymous.a thrilled.a uncomfortable.a
    unfamiliar.a unhappy.a unpopular.a wrong.a
  object=at: >
    adept.a aghast.a alarmed.a amazed.a amused.a appalled.a astonished.a astounded.a awful.a bad.a clever.a
    dismayed.a excellent.a expert.a good.a hopeless.a indignant.a inept.a mad.a.01 outraged.a poor.a
    present.a.02 quick.a shocked.a skilled.a skillful.a slow.a surprised.a terrible.a
  object=in: >
    absorbed.a abundant.a active.a clad.a competent.a deficient.a disinterested.a dressed.a engaged.a
    engrossed.a experienced.a fluent.a implicit.a inexperienced.a inherent.a instrumental.a interested.a
    involved.a lacking.a located.a proficient.a prominent.a rich.a situated.a successful.a uninterested.a
    unsuccessful.a versed.a
  object=for: >
    liable.a
    adequate.a appropriate.a bound.a compulsory.a convenient.a desperate.a destined.a difficult.a eager.a
    early.a easy.a eligible.a enough.a famed.a famous.a fit.a good.a.05 good.a.12 greedy.a hard.a healthy.a
    homesick.a hungry.a ideal.a impossible.a inadequate.a inappropriate.a inconvenient.a ineligible.a
    infamous.a insufficient.a late.a mandatory.a necessary.a nostalgic.a notable.a noted.a notorious.a
    perfect.a possible.a prepared.a qualified.a ready.a remarkable.a renowned.a responsible.a ripe.a safe.a
    sorry.a sufficient.a suitable.a thirsty.a unfit.a unprepared.a unsuitable.a well-known.a
  object=about: >
    adamant.a ambivalent.a anxious.a apprehensive.a cautious.a choosy.a complacent.a concerned.a confused.a
    crazy.a curious.a doubtful.a dubious.a embarrassed.a enthusiastic.a excited.a fussy.a glad.a hesitant.a
    inquisitive.a knowledgeable.a mad.a mistaken.a modest.a nervous.a optimistic.a particular.a passionate.a
    pessimistic.a picky.a puzzled.a right.a sad.a secretive.a sentimental.a serious.a uncertain.a unclear.a
    uneasy.a upset.a vague.a wild.a worried.a
  object=from: >
    absent.a alienated.a aloof.a derived.a detached.a different.a distant.a distinct.a divorced.a estranged.a
    exempt.a exhausted.a far.a free.a indistinguishable.a inseparable.a isolated.a missing.a remote.a
    separate.a
  object=on: >
    based.a bent.a conditional.a contingent.a dependent.a focused.a hooked.a incumbent.a intent.a keen.a
    reliant.a
  object=by: >
    baffled.a bewildered.a fascinated.a offended.a perplexed.a surrounded.a troubled.a
lemmas:
  worth.a: object=bare
