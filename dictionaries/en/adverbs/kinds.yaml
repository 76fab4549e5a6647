# Adverbs of degree, negation, time and place.
lemmas:
  badly.r: comparative=worse superlative=worst
  close.r: comparative=closer superlative=closest
  deep.r: comparative=deeper superlative=deepest
  early.r: comparative=earlier superlative=earliest
  far.r: comparative=farther superlative=farthest
  fast.r: comparative=faster superlative=fastest
  hard.r: comparative=harder superlative=hardest
  high.r: comparative=higher superlative=highest
  late.r: comparative=later superlative=latest
  little.r: comparative=less superlative=least
  long.r: comparative=longer superlative=longest
  low.r: comparative=lower superlative=lowest
  much.r: comparative=more superlative=most
  near.r: comparative=nearer superlative=nearest
  soon.r: comparative=sooner superlative=soonest
  well.r: comparative=better superlative=best
classes:
  source=of: >
    downstream.r east.r north.r northeast.r northwest.r south.r southeast.r southwest.r upstream.r west.r
  degree: >
    a_bit.r a_little.r a_trifle.r about.r.01 absolutely.r absurdly.r acutely.r all_too.r almost.r altogether.r
    approximately.r as.r awfully.r barely.r comparatively.r completely.r considerably.r critically.r.01 damn.r
    decidedly.r deeply.r distinctly.r downright.r dreadfully.r eminently.r enormously.r enough.r entirely.r
    equally.r especially.r exactly.r exceedingly.r exceptionally.r excessively.r extraordinarily.r extremely.r
    faintly.r fairly.r far.r frightfully.r fully.r greatly.r half.r hardly.r highly.r horribly.r hugely.r
    immensely.r impossibly.r increasingly.r incredibly.r infinitely.r intensely.r kind_of.r kinda.r largely.r
    least.r less.r marginally.r mighty.r mildly.r moderately.r more.r most.r much.r nearly.r only_too.r
    overly.r partially.r particularly.r partly.r perfectly.r practically.r precisely.r pretty.r profoundly.r
    quite.r rather.r real.r really.r reasonably.r relatively.r remarkably.r ridiculously.r roughly.r.01
    scarcely.r seriously.r.02 severely.r significantly.r slightly.r so.r.01 somewhat.r sort_of.r strikingly.r
    substantially.r sufficiently.r super.r supremely.r terribly.r thoroughly.r too.r.01 totally.r
    tremendously.r truly.r unbelievably.r unduly.r unusually.r utterly.r vaguely.r vastly.r very.r virtually.r
    wholly.r
  negative: >
    barely.r by_no_means.r hardly.r ne'er.r never.r never_again.r nevermore.r no_longer.r no_more.r not.r
    nowhere.r nowise.r rarely.r scarcely.r seldom.r
  time: >
    afterward.r afterwards.r again.r ago.r all_the_time.r already.r always.r annually.r anymore.r as_yet.r
    at_last.r at_once.r at_present.r at_times.r awhile.r before.r beforehand.r briefly.r currently.r daily.r
    each_week.r each_year.r earlier.r early.r eventually.r ever.r every_night.r finally.r for_a_while.r
    for_the_moment.r for_the_time_being.r forever.r formerly.r frequently.r from_time_to_time.r henceforth.r
    heretofore.r hitherto.r hourly.r immediately.r in_advance.r in_time.r instantly.r just_now.r late.r
    lately.r later.r later_on.r long.r long_ago.r meanwhile.r monthly.r never.r nightly.r no_longer.r now.r
    now_and_then.r nowadays.r occasionally.r of_late.r often.r on_time.r once.r once_in_a_while.r overnight.r
    permanently.r presently.r previously.r rarely.r recently.r right_away.r seldom.r shortly.r so_far.r
    someday.r sometime.r sometimes.r soon.r still.r subsequently.r temporarily.r then.r thereafter.r
    this_evening.r thus_far.r today.r tomorrow.r tonight.r up_to_now.r usually.r weekly.r yearly.r yesterday.r
    yet.r
  place: >
    aboard.r about.r.02 about.r.03 above.r abroad.r across.r afar.r ahead.r all_over.r aloft.r along.r
    anyplace.r anywhere.r apart.r around.r ashore.r aside.r away.r back.r back_and_forth.r backstage.r
    backward.r backwards.r behind.r below.r beneath.r beyond.r by.r down.r downhill.r downstairs.r
    downstream.r downtown.r downward.r downwards.r east.r eastward.r elsewhere.r everywhere.r far.r forth.r
    forward.r forwards.r here.r here_and_there.r hither.r home.r homeward.r in.r in_front.r indoors.r inland.r
    inside.r inward.r left.r near.r nearby.r next_door.r north.r northeast.r northward.r northwest.r nowhere.r
    off.r offshore.r offstage.r onward.r out.r out_of_doors.r outdoors.r outside.r outward.r over.r
    overboard.r overhead.r overseas.r past.r right.r.04 sideways.r someplace.r somewhere.r south.r southeast.r
    southward.r southwest.r there.r thither.r through.r to_and_fro.r underfoot.r underground.r underneath.r
    up.r up_and_down.r uphill.r upstairs.r upstream.r uptown.r upward.r upwards.r west.r westward.r within.r
    yonder.r
  postposed: >
    ago.r apiece.r at_all.r else.r enough.r o'clock.r or_so.r
