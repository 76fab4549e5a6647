# The numbered arguments of common frames, from ARG0 on, where the defaults of their class would be wrong.
frames:
  agent object recipient about: >
    say-01 tell-01 ask-01 add-01 explain-01 exclaim-01 shout-01 whisper-01 murmur-01 remark-01 repeat-01 inquire-01 demand-01
    announce-01 report-01 state-01 declare-02 confess-01 reveal-01 show-01 suggest-01 propose-01 recommend-01 go-on-25 continue-02
    insist-01 write-01 read-01 teach-01 prove-01 indicate-01 demonstrate-01 confirm-01 admit-01 ask-02 confide-01 warn-01
    object-01 sing-01 sigh-02 cry-01 cry-out-03 go-23 sigh-01 flash-01 mutter-01 note-01 mention-01 claim-01 express-01
    communicate-01 stress-01 emphasize-01 acknowledge-01 disclose-01 deny-01 point-out-02
  agent object beneficiary beneficiary: draw-01
  agent object recipient purpose: pay-01 charge-01 reward-01 compensate-01
  agent object recipient: >
    give-01 provide-01 supply-01 offer-01 sell-01 send-01 present-01 lend-01 owe-01 grant-01 deliver-01 submit-01 wish-01 wave-01
    toss-01 hand-01 pass-05 feed-01
  agent recipient/object|object object: answer-01 reply-01 respond-01 retort-01
  agent object object: interrupt-01 risk-01
  agent goal path source goal: descend-01
  agent recipient object: >
    order-01 command-02 promise-01 advise-01 beg-01 urge-01 instruct-01 inform-01 assure-01 notify-01
  agent object complement: >
    force-01 encourage-01 invite-01 enable-02 call-01 name-01 consider-01 regard-01 find-02
    keep-01 leave-14 elect-01 appoint-01 define-01 identify-01 use-03 obligate-01 oblige-02 view-02 treat-01 paint-01 color-01
    set-08 catch-03 deem-01 label-01 declare-01 classify-01 rate-01 perceive-01 characterize-01 recognize-01
    designate-01 nominate-01 motivate-01 compel-01 inspire-01 tempt-01 prompt-02
  agent about recipient: talk-01 complain-01 question-01 lie-08 chat-01
  agent partner about about: cooperate-01
  agent about partner: agree-01 argue-02 converse-01 negotiate-01
  agent agent/object path source goal: go-01 return-01
  agent agent/goal path source goal: go-02 walk-01 run-02 journey-01 march-01 swim-01 travel-01
  agent agent/object goal source goal: >
    approach-01 go-back-19 move-01 rush-01 hurry-01 step-01 turn-01 flow-01 jump-03 leap-03 roll-01 slide-01 come-04 come-03 fly-01 spread-03 hasten-01
  agent agent/object place: >
    sit-01 sit-down-02 stand-01 stand-up-07 lie-07 stay-01 live-01 land-01 appear-01 rest-01 linger-01 sleep-01 die-01
    disappear-01 come-out-09 go-out-17 go-out-18 go-on-15 occur-01 exist-01 default-01 shine-01 tremble-01 bloom-01 settle-03
    leave-17 beat-01 hide-02 dwell-01 reside-01 kneel-01 float-01 settle-down-04 crouch-01 perch-01 camp-02 hover-01
  "- agent - source goal": arrive-01 range-01
  agent agent/object source: depart-01 get-away-08
  agent source: escape-01 flee-05
  agent object goal: >
    put-01 place-01 set-01 bring-01 throw-01 pour-01 add-02 attach-01 tie-01 link-01 connect-01 apply-02 leave-11 lead-02
    transfer-01 convert-01 translate-01 cast-01 expose-01 limit-01 restrict-01 invest-01 contribute-01 relate-01 recruit-01
    localize-01 insert-01 inject-01 push-01 pull-01 fasten-01 hang-01 stick-01 export-01 ship-01 transport-01 transmit-01
    introduce-01 introduce-02 refer-01 assign-01 confine-01 subject-01 extend-01 drag-01 guide-01 admit-02 return-02 restore-01
    post-01 divide-02 transform-01 integrate-01 incorporate-02 donate-01 sacrifice-01 dedicate-01 add-on-05
  agent object goal source goal goal: send-03 send-02 lead-01
  agent agent/object degree source goal: fall-01 rise-01 climb-02 jump-01
  agent object degree source goal: increase-01 decrease-01 reduce-01 raise-01 lower-05 drop-01 grow-01 decline-01 cut-02 expand-01 improve-01
  agent object source: >
    get-01 receive-01 buy-01 obtain-01 remove-01 steal-01 borrow-01 learn-01 protect-01 save-02 separate-01 hide-01 pluck-01
    pick-01 collect-01 derive-01 isolate-01 extract-01 take-away-05 release-01 withdraw-01 import-01 distinguish-01 shelter-01
    expect-01 restrain-01 guard-01 shield-01 inherit-01 acquire-01 gain-02 earn-01 gather-01 seize-01 recover-02 draw-02 rent-01
    purchase-01 download-01 deduce-01 conceal-01 require-01 request-01 seek-01 elute-01 choose-01
  agent object instrument: >
    amuse-01 entertain-01 fill-01 cover-02 kill-01 cut-01 hit-01 strike-01 treat-04 treat-03 replace-01 equip-01 decorate-01
    stimulate-01 infect-01 transfect-01 incubate-01 stain-01 light-04 furnish-01 arm-01 touch-01 load-01 shoot-02 heat-01 bless-01
    wash-01 wipe-01 attack-01 wound-01 injure-01 stab-01 poison-01 surround-01 block-01 inhibit-01 activate-01 measure-01
    surprise-01 frighten-01 satisfy-01 please-01 comfort-01 water-01 mark-01 coat-01 bomb-01 illuminate-01 torment-01 destroy-01
    damage-01 break-01 crush-01 burn-01 smash-01
  agent object partner: >
    share-01 compare-01 combine-01 associate-01 mix-01 discuss-01 exchange-01 correlate-01 acquaint-01 confuse-02 mix-up-02
    match-01 balance-01 coordinate-01 align-01 swap-01 unite-01 join-02 debate-01
  agent partner about: interact-01 collaborate-01
  agent object material beneficiary: make-01 build-01 create-01 produce-01 form-01 compose-01
  agent object/recipient object: trust-01
  agent object place instrument: lock-01 immunoblot-01 blot-01 probe-01 immunoprecipitate-01 assay-01
  agent object around.p: twine-01 wrap-02 wind-01
  agent object complement|purpose: use-01
  agent object purpose: need-01 prepare-01 prepare-02 design-01 spend-02 mistake-01
  agent object cause: >
    thank-01 blame-01 praise-01 punish-01 criticize-01 excuse-01 pardon-01 arrest-01 sue-02 admire-01 fear-01 hate-01 respect-01
    pity-01 reproach-01 mock-01 applaud-01 denounce-01 forgive-01
  agent about object: remind-01
  agent object beneficiary: help-01 find-01 open-01 cook-01 reserve-01 fetch-01 arrange-01 secure-01 guarantee-01 save-03 fix-02
  agent object place: >
    phosphorylate-01 locate-01 base-01 bury-01 plant-01 position-01 install-01 deploy-01 situate-01 arrest-02 hold-04
    accommodate-01 house-01 park-01 observe-01 grow-03
  agent object object place: express-03 mutate-01
  agent object object/complement: induce-01
  possessor possessor content: right-05
  source against.p cause: sanction-02
  possessor partner/possessor about: war-01
  "- agent complement": become-01 turn-02 get-03 grow-02 sound-01 smell-02 taste-02 be-01 go-08 turn-out-11 end-up-03 prove-02
  agent complement recipient: look-02
  agent agent/purpose purpose: go-05 go-06
  agent object partner partner: do-02
  agent agent/object complement complement: remain-01
  agent object about: accuse-01 charge-05 know-01 think-01 empty-01 rid-01 strip-01 relieve-01 cure-01 suspect-01 interest-01
  agent object recipient recipient: seem-01 appear-02
  agent complement|object: feel-01
  agent agent/recipient object: mean-01 equal-01 total-01 amount-01 resemble-01
  agent agent/object object: >
    wait-01 belong-01 consist-01 lack-01 matter-01 fail-01 last-03 tend-02 endure-01 deal-01 laugh-01 dare-01 concern-02
    develop-01
  "- object agent": include-01 include-91 involve-01
  "- agent duration": last-01
  agent object source goal: take-01
  object theme object: shame-01 curious-01
  agent object source source: take-out-11 take-off-07 pull-out-02
  agent agent/source goal: result-01
  agent object object/complement purpose: hire-01
  agent object goal goal: lead-03 stir-02
  theme object object: pride-01 responsible-03 responsible-01 guilty-01
  cause theme object: busy-01 ready-02 sure-02 certain-01 capable-01 worth-02 sorry-01 content-01 glad-02 happy-01
  cause theme basis basis: differ-02 similar-01
  cause theme beneficiary: good-02 good-04 good-03 bad-07 bad-05 important-01 easy-05 hard-02 useful-05 appropriate-02
  cause theme degree: long-03 wide-02 deep-02 high-02 tall-01 thick-03 short-07
  agent object instrument partner: play-01
  agent object partner beneficiary: dance-01
  "- agent frequency": have-frequency-91
  "- agent manner": have-manner-91
  "- agent degree": have-extent-91
  "- agent object": have-instrument-91 have-part-91 make-06 precede-01 border-01 parallel-01
  agent object goal cause: sentence-01 fine-01
  agent goal source object: spend-01
  agent for.p|object partner: vote-01
  agent object place partner: win-01
  agent object partner instrument: lose-03 trade-01 sign-02 connect-02 merge-01 reconcile-01
  agent object source cause: ban-01 bar-01 exclude-01 expel-01 dismiss-01 free-01 rescue-01 evacuate-01 purify-01 deport-01 suspend-01
  agent object place cause: seat-01 dress-01 station-01 store-01 detain-01 imprison-01 publish-01 detect-01 culture-01
  agent object about about: brief-01 consult-01 educate-01 interview-01 convict-01 acquit-01 deprive-01 rob-01
  agent object goal instrument: focus-01 base-02 impose-01 aim-01 direct-01 devote-01 attribute-01 adapt-01 commit-01 extradite-01
  agent cause recipient: apologize-01 cry-02 weep-01 sob-01
  agent object cause cause: congratulate-01 honor-01 envy-01 scold-01 fire-02
  theme about recipient: kind-01 polite-01 rude-01 courteous-01
  agent object purpose purpose: test-01 train-01 allocate-01 search-01 examine-01 select-01
  cause theme place: clad-01
  theme theme/object object: aware-01 familiar-01 fond-01 faithful-00 loyal-01 sensitive-03
  agent object object/source: hear-01
  agent object object/partner: confuse-01
  agent agent/source source: emerge-01 emerge-02 arise-02 originate-01 stem-01 stray-01 retire-01 resign-01 recover-01 deviate-01
  agent object instrument source: defend-01
  agent object goal partner: carry-01
  agent object place purpose: dig-01
  agent object complement means: judge-01
  agent object instrument result: move-05
  agent agent/object path|circumstance source goal: come-01
  agent goal goal: drop-off-03
  cause theme place place: unique-01
  agent against.p: rise-up-03 rebel-01 revolt-01
  agent object recipient/object object: tax-01
  cause theme basis beneficiary: same-01
  agent agent/object goal: bind-01
  agent object cause|complement cause|complement: condemn-01
  agent agent/place path source goal: wander-01 roam-01
  agent agent/object object object: weigh-01 fit-06 suit-01 pass-03 run-out-05
  agent purpose: watch-out-02 look-out-05
  agent object basis: prefer-01
  agent agent/object recipient: happen-01 occur-02 yield-02 surrender-01
  agent agent/object object recipient: cost-01
  agent agent/object goal source: get-05
  agent partner purpose: compete-01 compete-02 fight-01
  agent object about|complement: convince-01 persuade-01
  agent object complement recipient: describe-01
  agent agent/object about: engage-01
  agent about recipient object: speak-01
  agent about beneficiary partner: work-01
