# The form of a clause that is an object or complement, by the governing word's pattern (Hornby's, as in table 3
# of Nishida and Takamatsu).
terms:
  object-controlled: has causer|agent|theme(self=$controller) and not self=$subject or has member(object-controlled)
  reporting: word.clause=that or (not word.clause and is takes-that and not is takes-infinitive)
modules:
  complement-clause:
    - first:
        - { if: via object and from(has complement(adjectival)) and not question and not free-standing and controlled, define: form=infinitive }
        - name: how-to
          if: >-
            question and from(headword=know|learn|decide|choose|forget|remember|show|teach|explain|tell) and category=verb and not (tensed or modal or aspects or negative or passive) and
            verb-class!=state and has agent(self=$subject or self=$controller) and has any(asked and headword!=reason)
          define: form=infinitive
        - { name: aim-is-to, if: from(headword=be and has agent(headword=aim|goal|plan|purpose|idea|objective|task|intention|thing)) and controlled and not free-standing, define: form=infinitive }
        - { if: from(headword=be) and has agent|theme and not question, call: that-clause }
        - { if: question and from(word.object and word.object!=for and headword!=wonder), define: prep=$from.word.object form=finite }
        - { if: question and via content and from(headword=question|issue|problem|matter), define: prep=of form=finite }
        - { if: question or has member(question), define: form=finite }
        - { name: easy-to-use, if: from(category=adjective and has theme and word.object!=to|of) and has object(self=$subject) and not has agent and not passive and not free-standing, define: form=infinitive purposed=$subject }
        - name: mandative
          if: >-
            from(headword=recommend|demand|request|insist|suggest|propose and has agent(is human)) and category=verb and verb-class!=state and
            has agent(is human) and not (controlled or free-standing or aspects)
          define: prep=that form=finite mandative
        - { if: from(headword=wish and not has recipient) and (modal or copular or verb-class=state or tensed or not controlled) and not addressed, call: that-clause, define: unreal }
        - { if: from(headword=hope) and not controlled or from(headword=sure|certain|confident|aware and has theme(is human)) and has agent|theme, call: that-clause }
        - { if: from(headword=promise and has recipient) and has agent(self=$subject) and not free-standing, call: that-clause, define: future }
        - { if: from(dummy=it and passive and word.clause=gerund) and reducible, define: form=infinitive }
        - { if: from(dummy=it and passive) and not controlled, call: that-clause }
        - { if: from(dummy=it and headword=seem|appear|follow) and has agent|theme|object, call: that-clause }
        - { if: from(headword=forget|remember) and copular, call: that-clause }
        - { name: get-lost, if: from(headword=get|become|remain|stay) and category=verb and not has agent and has object(self=$subject) and reducible, define: form=participle-alone passive }
        - { if: from(headword=remain|stay) and category=verb and not passive and has agent, define: form=gerund }
        - { if: from(headword=mean and has agent(is human)) and has agent and reducible, define: form=infinitive }
        - { if: from(headword=busy) and reducible, define: form=gerund }
        - { name: means-doing, if: from(headword=mean|involve|entail) and category=verb and not has agent and not passive and not only-intransitive and not free-standing, define: form=gerund }
        - { if: from(word.prevents or headword=stop) and (object-controlled or not controlled), define: form=gerund raised via-prevention }
        - { if: via complement and from(word.clause=bare and not passive), define: form=bare }
        - if: addressed or (object-controlled and not free-standing and not from(word.clause=bare))
          define: form=infinitive raised -imperative -request
        - { if: via complement and from(headword=end_up|wind_up), define: form=gerund }
        - { if: via complement and not free-standing, define: form=infinitive }
        # These take no "that", so the clause's own tense is theirs.
        - { if: free-standing and from(headword=want|try|need|attempt|manage|refuse|fail|offer|prefer|allow|force|enable) and category!=coordinator, define: form=infinitive raised=$from.word.raising -should -would }
        - { if: from(is verb.perception and is takes-that) and outer-step=result|experience|about-to, call: that-clause }
        - { if: passive and not controlled and from(word.raising and not reporting) and not free-standing, define: form=infinitive raised }
        - { if: free-standing and from(not word.clause=gerund|bare or is takes-that), call: that-clause }
        - { if: from(is verb.perception and is takes-that) and (copular or verb-class=state), call: that-clause }
        - { if: from(dummy=it and not passive and (is takes-that or headword=seem|appear)), call: that-clause }
        - { if: from(word.clause=bare) and progress, define: form=gerund raised -aspects }
        - { if: from(word.clause=bare and not passive), define: form=bare raised reflexive-causee=$from.word.raising }
        - { if: from(headword=regret) and reducible and headword=inform|tell|say|announce|report, define: form=infinitive }
        - { if: from(word.clause=gerund and not word.prevents and (addressed or has agent(is human))) and not has agent|theme and not passive and not only-intransitive, define: prep=$from.word.object form=gerund }
        - { if: from(word.clause=gerund), define: prep=$from.word.object form=gerund raised }
        # "She ordered the gate to be shut": she does not shut it herself.
        - if: has object and not has agent and from(headword=require|order|allow|permit|cause|enable|forbid and not has recipient)
          define: form=infinitive raised passive
        - { if: controlled and from(headword=responsible|famous|notorious|grateful), define: prep=for form=gerund }
        - { if: controlled and from(headword=happy|glad|pleased|delighted|sad|surprised|free|lucky|careful), define: form=infinitive }
        - { if: controlled and from(headword=afraid) and has object(self!=$subject), define: form=infinitive }
        - { if: has agent(self=$subject) and from(headword=allow|permit|force|compel|forbid and not passive and not has recipient), define: form=infinitive raised reflexive-causee }
        - { if: controlled and from(word.clause=infinitive|bare), define: form=infinitive }
        - { if: controlled and from(headword=propose|suggest|recommend), define: form=gerund }
        - { if: controlled and from(headword=wish|forget|remember), define: form=infinitive }
        - { if: from(word.raising and not reporting), define: form=infinitive raised }
        - { if: from(word.clause=infinitive and word.object=for), define: form=infinitive }
        - { if: from(reporting), call: that-clause }
        - { if: controlled and from(is takes-infinitive or category=adjective and (not word.object or word.object=for)), define: form=infinitive }
        - { if: controlled and from(category!=verb or word.object), define: prep=$from.word.object|of form=gerund }
        - { if: controlled or from(category=verb and not is takes-that), define: form=gerund raised }
        - { call: that-clause }

  that-clause:
    - { define: form=finite }
    # "Who did she say came?" has no "that".
    - { if: not has agent|theme((asked or self=$gap) and mentioned), define: prep=that }
    - { if: from(category=verb) and time=past, define: reported }
examples:
  - input: { concept: enjoy, agent: { id: s, concept: she }, object: { concept: swim, agent: { ref: s } } }
    text: She enjoys swimming.
  - { input: { concept: want, agent: I, object: { concept: stay, agent: you } }, text: I want you to stay. }
  - { input: { concept: see, attributes: [past], agent: I, object: { concept: fall, agent: he } }, text: I saw him fall. }
  - input:
      concept: persuade
      attributes: [past]
      agent: I
      object: { id: h, concept: he }
      complement: { concept: go, agent: { ref: h } }
    text: I persuaded him to go.
  - input:
      concept: tell
      attributes: [past]
      agent: she
      recipient: { id: w, concept: we }
      object: { concept: wait, attributes: [negative], agent: { ref: w } }
    text: She told us not to wait.
  - input: { concept: prevent, attributes: [past], agent: snow, object: { concept: leave, agent: we } }
    text: Snow prevented us from leaving.
  - input:
      concept: say
      attributes: [past]
      agent: { id: h, concept: he }
      object: { concept: help, attributes: [future], agent: { ref: h } }
    text: He said that he would help.
  - input: { concept: succeed, attributes: [past], agent: { id: t, concept: they }, object: { concept: escape, agent: { ref: t } } }
    text: They succeeded in escaping.
  - input: { concept: rumor, attributes: [definite], content: { concept: resign, attributes: [past], agent: she } }
    text: the rumor that she resigned
  - input: { concept: depend, agent: it, object: { concept: come, attributes: [question], agent: he } }
    text: It depends on whether he comes.
  - input:
      concept: let
      attributes: [past]
      agent: she
      object: { id: i, concept: I }
      complement: { concept: go, agent: { ref: i } }
    text: She let me go.
  - input: { concept: seem, agent: { id: h, concept: he }, complement: { concept: sleep, agent: { ref: h } } }
    text: He seems to sleep.
  - input:
      concept: see
      attributes: [past]
      agent: I
      object: { concept: empty.a, theme: { concept: room, attributes: [definite] } }
    text: I saw that the room was empty.
  - { input: { concept: seem, object: { concept: know, agent: she, object: it } }, text: It seems that she knows it. }
  - input: { concept: watch, attributes: [past], agent: I, object: { concept: dance.v, attributes: [progress], agent: they } }
    text: I watched them dancing.
  - input: { concept: try, attributes: [past], agent: { id: i, concept: I }, object: { concept: sleep, agent: { ref: i } } }
    text: I tried to sleep.
  - input: { concept: wait, attributes: [past], agent: I, object: { concept: speak, agent: she } }
    text: I waited for her to speak.
  - input: { concept: eager, theme: { id: h, concept: he }, object: { concept: learn, agent: { ref: h } } }
    text: He is eager to learn.
  - input: { concept: afraid, theme: { id: h, concept: he }, object: { concept: fall, agent: { ref: h } } }
    text: He is afraid of falling.
  - input: { concept: film.v, attributes: [past], agent: we, object: { concept: dance.v, agent: they } }
    text: We filmed them dancing.
  - input: { concept: fact, attributes: [definite], content: { concept: float.v, agent: ice.n } }
    text: the fact that ice floats
  - input:
      concept: order.v
      attributes: [past]
      agent: she
      object: { concept: shut, object: { concept: gate, attributes: [definite] } }
    text: She ordered the gate to be shut.
  - input: { concept: wish.v, agent: { id: i, concept: I }, object: { concept: stay, agent: { ref: i } } }
    text: I wish to stay.
  - input: { concept: expect, object: { concept: rise.v, agent: { concept: price.n, attributes: [plural] } } }
    text: Prices are expected to rise.
  - input: { concept: suggest, attributes: [past], agent: she, object: { concept: take, object: taxi } }
    text: She suggested taking a taxi.
  - input:
      concept: forget
      attributes: [past]
      agent: { id: i, concept: I }
      object: { concept: lock.v, agent: { ref: i }, object: { concept: door, attributes: [definite] } }
    text: I forgot to lock the door.
  - input: { concept: like.v.90, agent: { id: w, concept: we }, object: { concept: stay.v, agent: { ref: w } } }
    text: We would like to stay.
