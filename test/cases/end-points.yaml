# An end point is a deadline for a deed that is done once, and the end of a span for one that lasts.
- input: { concept: refund, attributes: [future], agent: we, object: { concept: fee, attributes: [definite] }, time-to: tomorrow }
  en: We will refund the fee by tomorrow.
  ja: 私たちは明日までに料金を返金する。
- input: { concept: rent, attributes: [must], agent: we, object: car, time-to: tomorrow }
  en: We must rent a car until tomorrow.
  ja: 私たちは明日まで車を借りなければならない。
- input: { concept: vote, attributes: [must], agent: we, time-to: tomorrow }
  en: We must vote by tomorrow.
  ja: 私たちは明日までに投票しなければならない。
- input: { concept: practice, attributes: [future], agent: we, object: music, time-to: tomorrow }
  en: We will practice music until tomorrow.
  ja: 私たちは明日まで音楽を練習する。
