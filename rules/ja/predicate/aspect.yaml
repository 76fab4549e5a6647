# The form of each aspect step (table 3-2 of Nakazono, Furuse and Nomura), and the shifts that a word makes.
terms:
  # The concept names the state that the word's event leaves: "know" is 知っている.
  said-as-result: >-
    (word.stative and not word.pinned or adjectival-verb and not future) and not addressed and not can and not want and not has causer and
    not must and not should and not need and (not suffix or suffix=pretend) and not forced-past and not still-to-do and not advised and not has manner(headword=little_by_little|gradual|gradually|slow|quick|sudden) and not has time(headword=first) and form!=stem and not via purpose and not (form=te and via manner|circumstance) and not (category=verb and not root and not
    tensed and via object|complement and from(word.clause!=と) and understood-subject)
  simple-negative: word.lemma=知る and negative and not modal
  simple-event: not future and not modal and not addressed and not suffix and not has causer and form!=stem|conditional
  in-a-posture: (headword=stand|sit|lie|hang|float or headword=remain and has agent(not living)) and not tensed and simple-event and has place and not has goal and not passive and not via member|purpose|complement|condition and (not via object or reported) and form!=te
  # Another's opinion is a state: 思っている.
  holds-a-view: >-
    present and simple-event and not negative and not question and not word.pinned and has object(clausal) and
    (headword=think|feel|hope|expect and subject(living and not is deictic|one) or headword=suggest|indicate|imply and subject(not living))
  # In speech these name what is going on, not what will be.
  goes-on: >-
    simple-event and (not past or tense-outside) and not has condition|frequency|duration and not has time(headword!=now|still) and word.aspect!=state and
    (headword=hurry|search|seek|pursue|dream|suffer|joke or word.lemma=理解する|探す or has object(headword=dream) or guess and verb-class=activity and not tensed and not word.pinned)
  stowed: not has agent and has place and (is verb.contact and headword!=kill|hit|shoot|attack or headword=hide|keep|store|bury|write)
modules:
  aspect:
    - first:
        - { if: aspects, call: aspect-step, each: $aspects }
        - { if: tail!=verb }
        - { if: negative and has frequency(headword=ever) and (adjectival-verb or word.stative and is verb.emotion) and simple-event, emit: た こと が ある, define: derived in-aru }
        - { if: adjectival-verb and form=adverbial and not negative }
        - { if: adjectival-verb and form=attributive and not negative and not past, define: past }
        - { name: shifted-to-result, if: said-as-result and not simple-negative, call: teiru }
        - { name: hearsay, if: passive and root and word.clause=と and not has agent and has object(clausal) and not past and not modal, call: teiru }
        - { name: in-force, if: word.standing and not word.pinned and passive and root and not past and not future and not modal, call: teiru }
        - { name: feeling, if: reworded and word.vi and is verb.emotion and not addressed and not modal and form=final and (not past or has time(headword=still)), call: teiru }
        - { if: lacking and passive, call: teiru }
        - { if: nearing, call: run-up }
        - { name: for-ages, if: root and simple-event and not negative and verb-class!=state and word.aspect!=state and has object and has duration(has quantity(untold)), call: teiru }
        - { name: at-rest, if: in-a-posture, call: teiru }
        - { name: going-on, if: (spoken or reported or guess) and goes-on, call: teiru }
        - { name: left-so, if: reported and stowed and not tensed and simple-event and word.aspect!=state, call: teiru }
        - { name: opinion, if: root and holds-a-view, call: teiru }
        - { name: still-so, if: has time(headword=still) and verb-class=activity and word.aspect!=state and simple-event and not word.pinned and (negative or not has object), call: teiru }
        - { name: not-yet, if: negative and simple-event and not word.pinned and verb-class!=state and word.aspect!=state and not simple-negative and has time(headword=yet|still|as_yet), call: teiru }
        - { if: lasting and word.aspect!=state and not negative and not modal and not suffix, call: teiru }

  aspect-step:
    - first:
        - { if: step=result and (tail!=verb or in-teiru and aspect-before=continuing and progress or (innermost and (word.aspect=state or simple-negative))) }
        - { if: step=progress and innermost and (tail!=verb or word.aspect=state) }
        # ている on an instant change is its result, so the run-up needs a form of its own: 死にかけている.
        - { name: run-up, if: step=progress and aspect-after=before and (word.aspect=terminal or word.vi) and not passive and (word.run-up or not (via object and from(is verb.perception))), call: run-up }
        - { if: step=progress and innermost and word.aspect=terminal and via object and from(is verb.perception) }
        - if: step=progress and innermost and word.aspect=terminal and is verb.motion and not passive
          emit: ところ
          define: tail=nominal
        # 今 would make a result read as progress, and すでに progress as a result (figure 4-2).
        - name: just-now
          if: step=result and innermost and has time(headword=now) and verb-class=activity and not negative
          emit: た ところ
          define: tail=nominal
        - { if: step=progress and has time(headword=already) and not negative and not passive, call: teiru, emit: ところ, define: tail=nominal }
        - { name: teiru, if: step=progress|result, call: teiru }
        - { if: step=begin and (tail!=verb or (innermost and adjectival-verb)), call: as-becoming }
        - { if: step=begin and innermost and word.aspect=state, emit: ように なる }
        - { if: step=begin, emit: 始める, then: [{ if: spoken and present and outer-step=begin and simple-event and is verb.cognition|verb.emotion, call: teiru }] }
        - { if: step=continue, call: as-verb, emit: 続ける }
        - { if: step=finish, call: as-verb, emit: 終わる }
        # うとする would say that the subject is trying to.
        - { if: step=about-to and innermost and tail=verb and headword=die|faint|drown|starve|collapse, emit: -continuative そう に なる, then: [{ call: teiru }] }
        - { if: step=about-to, call: as-becoming, emit: う と する, then: [{ call: teiru }] }
        - if: >-
            step=experience and innermost and verb-class=state|result and tail=verb and word.aspect!=state and (has
            duration|time-from or word.lemma=知る or verb-class=state)
          call: teiru
        - { if: step=experience and innermost and tail!=verb, define: past }
        - { if: step=experience, call: as-verb, emit: た こと が ある }
        - { if: step=habit and tail=verb and word.aspect!=state|terminal, call: teiru }
    - { define: derived }

  teiru:
    - { call: as-verb, define: derived }
    - { if: negative and form=joining and not modal, emit: て おる, else: [{ emit: て いる, define: in-teiru }] }

  run-up:
    - { if: word.run-up, emit: $word.run-up, call: teiru, else: [{ emit: つつ ある }] }
examples:
  - { input: { concept: sing, attributes: [progress, past], agent: they }, text: 彼らは歌っていた。 }
  - { input: { concept: die, attributes: [progress], object: he }, text: 彼は死にかけている。 }
  - input: { concept: arrive, attributes: [progress], agent: { concept: train, attributes: [definite] } }
    text: "{電車|列車}{が|は}{到着し|着き}つつある。"
  - { input: { concept: own, agent: she, object: island }, text: 彼女は島を所有している。 }
  - { input: { concept: cry, attributes: [begin, about-to], agent: she }, text: "彼女は{泣き|叫び}始めようとしている。" }
  - { input: { concept: cold, attributes: [begin, past], theme: { concept: water, attributes: [definite] } }, text: 水は冷たくなった。 }
  - { input: { concept: see, attributes: [experience, negative], agent: I, object: whale }, text: "私は{クジラ|鯨}を見たことがない。" }
  - { input: { concept: write, attributes: [result], agent: I, object: letter, time: now }, text: 私は今手紙を書いたところだ。 }
  - { input: { concept: swim, attributes: [habit, past], agent: he }, text: 彼は泳いでいた。 }
  - { input: { concept: say, attributes: [passive], object: { concept: rich, theme: he } }, text: "彼が{裕福|金持ち}だと言われている。" }
