# The prepositions that introduce the complements of nouns.
classes:
  about=for object=for: >
    admiration.n affection.n apology.n appeal.n appetite.n application.n.02 aptitude.n award.n basis.n bid.n
    blame.n budget.n call.n campaign.n candidate.n capacity.n compassion.n compensation.n competition.n
    contempt.n craving.n criterion.n cure.n deadline.n demand.n desire.n disdain.n disregard.n enthusiasm.n
    evidence.n excuse.n flair.n fondness.n formula.n gratitude.n hope.n hunger.n hunt.n incentive.n
    justification.n knack.n license.n longing.n love.n motive.n need.n nostalgia.n opportunity.n passion.n
    payment.n penalty.n permission.n permit.n pity.n plan.n plea.n potential.n praise.n preference.n
    preparation.n prerequisite.n prescription.n prize.n proposal.n punishment.n qualification.n quest.n
    rationale.n reason.n recipe.n regard.n remedy.n request.n requirement.n reservation.n respect.n
    responsibility.n reward.n room.n.02 room.n.03 schedule.n search.n strategy.n struggle.n substitute.n
    support.n sympathy.n talent.n taste.n.02 thanks.n thirst.n ticket.n wish.n yearning.n
  about=to object=to: >
    access.n adaptation.n addiction.n addition.n adherence.n adjustment.n admission.n allegiance.n allergy.n
    allusion.n alternative.n amendment.n answer.n approach.n attachment.n attention.n aversion.n barrier.n
    challenge.n claim.n.01 clue.n commitment.n consent.n contribution.n conversion.n damage.n danger.n
    dedication.n devotion.n donation.n entrance.n exception.n exposure.n guide.n harm.n heir.n immunity.n
    impediment.n indifference.n injury.n insult.n introduction.n invitation.n journey.n key.n limit.n
    loyalty.n obedience.n objection.n obstacle.n opposition.n preface.n prelude.n proximity.n reaction.n
    reference.n relevance.n reply.n resemblance.n resistance.n response.n return.n right.n.01 sensitivity.n
    sequel.n similarity.n solution.n submission.n subscription.n successor.n threat.n transition.n tribute.n
    trip.n visit.n witness.n
  about=in object=in: >
    belief.n breakthrough.n change.n confidence.n course.n.01 decline.n decrease.n degree.n.03 delay.n
    delight.n difference.n drop.n.03 experience.n expertise.n faith.n fall.n.06 fluctuation.n growth.n
    improvement.n increase.n interest.n interference.n intervention.n investment.n involvement.n lesson.n
    participation.n pride.n proficiency.n reduction.n rise.n role.n shift.n skill.n specialist.n stake.n
    success.n surge.n trust.n variation.n
  about=on object=on: >
    advice.n agreement.n assault.n attack.n authority.n.03 ban.n bet.n comment.n commentary.n concentration.n
    conference.n consensus.n constraint.n dependence.n discount.n effect.n embargo.n emphasis.n essay.n
    experiment.n expert.n focus.n impact.n influence.n insistence.n lecture.n limitation.n outlook.n
    perspective.n policy.n pressure.n raid.n reliance.n report.n research.n restriction.n ruling.n seminar.n
    stance.n strain.n tariff.n tax.n thesis.n treatise.n update.n verdict.n vote.n
  about=with object=with: >
    acquaintance.n alliance.n appointment.n association.n collaboration.n collision.n comparison.n
    compliance.n connection.n contact.n cooperation.n difficulty.n dissatisfaction.n encounter.n familiarity.n
    fascination.n friendship.n interaction.n interview.n obsession.n partnership.n preoccupation.n problem.n
    relationship.n satisfaction.n trouble.n
  about=against object=against: >
    bias.n crime.n crusade.n defense.n discrimination.n grudge.n lawsuit.n precaution.n prejudice.n
    protection.n protest.n rebellion.n retaliation.n revolt.n safeguard.n sanction.n vaccination.n vaccine.n
  about=over object=over: >
    advantage.n controversy.n dispute.n jurisdiction.n quarrel.n sovereignty.n superiority.n triumph.n
    victory.n
  about=from object=from: >
    absence.n departure.n deviation.n escape.n excerpt.n exemption.n freedom.n graduation.n independence.n
    isolation.n recovery.n refuge.n relief.n resignation.n retirement.n separation.n withdrawal.n
  about=toward object=toward: >
    attitude.n hostility.n tendency.n
  about=into object=into: >
    inquiry.n insight.n investigation.n probe.n
  about=of: >
    account.n analysis.n awareness.n concept.n criticism.n definition.n description.n explanation.n fear.n
    history.n image.n impression.n knowledge.n map.n memory.n model.n notion.n photograph.n picture.n
    portrait.n proof.n recollection.n review.n sign.n study.n summary.n survey.n theory.n understanding.n
  clause=infinitive: >
    ability.n agreement.n ambition.n attempt.n authority.n.01 capacity.n chance.n courage.n decision.n desire.n determination.n
    duty.n effort.n failure.n freedom.n inability.n intention.n invitation.n need.n obligation.n offer.n opportunity.n order.n
    permission.n plan.n power.n promise.n proposal.n refusal.n reluctance.n request.n right.n tendency.n way.n willingness.n wish.n
