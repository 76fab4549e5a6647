# AMR does not mark direct speech. It is taken as such where the content shows it, or the verb and speaker are a story's.
sets:
  speech-verbs: >
    say-01 tell-01 ask-01 answer-01 reply-01 respond-01 retort-01 exclaim-01 cry-01 cry-out-03 shout-01 scream-01 yell-01
    whisper-01 murmur-01 mutter-01 mumble-01 grumble-01 moan-01 groan-01 sigh-01 sigh-02 stammer-01 sputter-01 add-01 repeat-01
    remark-01 comment-01 observe-02 insist-01 inquire-01 demand-01 question-01 interrupt-01 object-01 protest-01 go-on-25
    continue-02 explain-01 declare-02 announce-01 conclude-01 state-01 confess-01 echo-01 write-01 think-01 reflect-02
    go-23 flash-01 call-07 confide-01
  # These also report, or have things as their objects, so the content must show that it is quoted.
  reporting-verbs: >
    tell-01 demand-01 question-01 declare-02 announce-01 conclude-01 state-01 write-01 think-01 reflect-02 observe-02
  greetings: good_morning good_evening good_night thank_you
  news-sources: source official expert-01 expert scientist police witness diplomat author study-01 report-01
terms:
  spoken: >-
    imperative or request or invitation or exclamation or category=interjection or has comment(category=interjection) or
    has member(spoken)
  source-of-news: name or role or concept=$news-sources or has agent-of(concept=analyze-01|research-01|observe-01) or is social_group.n.01|communication.n.02 or has modifier|possessor|source(name)
  in-speech: quoted or via member and from(in-speech)
  narrated: not hung and (top or via member and from(narrated))
rewrites:
  speech:
    - { match: (s / say-01 :object x :recipient y), if: not has agent and x(clause or category=interjection), put: (x :addressee (y :is unmarked)) }
    - { match: (s / answer-01|reply-01 :recipient x), if: not has object and x(category=interjection), put: (s :object x) }
    - { match: (s / speak-01 :about x), if: narrated and x(clause and has agent|theme and size>3), put: (s :object (x :is quoted)) }
    - { match: (s / say-01 :object x), if: narrated and has agent(not deictic) and x(concept=nothing|nobody and has any-of(bare)), put: (s :object (x :is quoted)) }
    - { match: (s / reply-01|answer-01|retort-01|exclaim-01 :object x), if: narrated and not negative and has agent(not source-of-news) and x(clause), put: (s :object (x :is quoted)) }
    - { match: (s / speak-01|question-01 :about x), if: narrated and x(clause and (spoken or question or holds(deictic))), put: (s :object (x :is quoted)) }
    - { match: (s :object x), if: (concept=$speech-verbs or word.quotes and has agent(not deictic)) and x(spoken) and not (x(category=interjection and bare) and (via purpose|object|manner or negative)), put: (s :object (x :is quoted)) }
    - match: (s / say-01 :object x)
      if: not hung and has agent(not deictic) and not negative and not modal and x(holds(concept=you) and not deictic or common and not is communication.n.02 and concept!=thing)
      put: (s :object (x :is quoted))
    - match: (s / $speech-verbs :object x)
      if: >-
        narrated and not negative and not speech-act and not modal and concept!=think-01 and has agent(not deictic) and x(
        holds(deictic) and not deictic or holds(asked))
      put: (s :object (x :is quoted))
    - match: (s / $speech-verbs :object x)
      if: >-
        narrated and not negative and not speech-act and not modal and not x(mentions>1) and (concept!=$reporting-verbs or
        x(question)) and has agent(not source-of-news and concept!=you) and not x(holds(date or name and not is
        celestial_body.n.01)) and (x(clause or question or negative or has place or category=relator) or
        concept=reply-01|retort-01|exclaim-01|cry-01|murmur-01|whisper-01|shout-01 and not x(deictic) or
        concept=say-01|answer-01 and x(concept=you|everything or category=adverb|adjective or concept=$greetings))
      put: (s :object (x :is quoted))
    - { match: (s / $speech-verbs :object x), if: continue and x(clause), put: (s :object (x :is quoted)) }
    - { match: (s / speak-01 :object x), if: x(quoted and (question or holds(asked))), put: (s / ask-01 :object x) }
    # These verbs can only quote.
    - { match: (s / go-on-25|go-23|continue-02|interrupt-01 :object x), if: x(clause and has agent|theme), put: (s :object (x :is quoted)) }
choices:
  tense:
    - { if: hung and clause and from(common and via agent(concept=$speech-verbs and sentence and has object(quoted)) or common and (this or that) and not plural and not has theme), is: aside }
    - { if: past or future or not clause or imperative or request or invitation, is: "" }
    - { if: verb and has agent and not modal and (hung and has time|frequency(concept=ever) or has time|frequency(concept=ever) and has time(concept=before and bare)), is: experience }
    - { if: verb and has agent and not modal and not is verb.stative|verb.cognition|verb.emotion and concept!=have-03|begin-01 and has time(concept=already), is: result }
    - { if: verb and not modal and not hung and (has time(concept=so-far|recently.r) or has time-to(concept=now) or has duration(measure) and has time(concept=now)), is: result }
    - { if: has time(concept=yesterday.r|ago.p|earlier.r|previously.r or is period and has modifier(concept=last|last.a)) and not cited or via time-from(result), is: past }
    - { if: via object(concept=$speech-verbs) and has time(is period and has modifier(concept=next)), is: future }
    - { if: has time(concept=tomorrow.r or ahead), is: future }
    - { if: verb and not modal and negative and has time(concept=yet|yet.r) and not is verb.stative|verb.cognition and concept!=have-03|exist.v, is: result }
    # What is spoken of as it happens: "What are you doing?"
    - if: >-
        quoted and verb and not modal and not negative and has agent(is personal) and not has time|frequency|manner|condition|duration and
        (concept=do-02 and has object(asked) and not has partner or is verb.motion|verb.body|verb.consumption and not has object|source|goal|path and not passive)
      is: present progress
    # In speech, what depends on a condition or follows a command is yet to come.
    - { if: not modal and in-speech and has condition(clause) and not is verb.stative, is: future }
    - { if: verb and has agent and not modal and concept!=like-02|want-01|need-01 and via member(concept=and|or and has member(imperative or request)), is: future }
    - { if: quoted or sentence and (has member(imperative or request or invitation) or has addressee), is: present }
