# What a pack, a glossary or a document may name in the shipped data.
grammars:
  en:
    modules: after-operator after-relator agreement amount anaphor aspect-step attributive-participle auxiliary before-verb
      case-ending causative circumstances citation clause clock complement-clause complements compound compound-verb
      conjunction continuing-clause coordination copular-subject date denial dependent determiner displaced-part
      drop-auxiliary ending entry exclaimed-predicate existential-subject far-parts final-mark focus-particle
      focus-particle-of-modifier fronted-emphasis fronted-question fronted-relative fronting genitive heavy-complements
      joint late-circumstances lead-in leading-particle leading-quotation leftovers modality modifier-head
      modifier-phrase modifiers-of-event negation noun-group noun-phrase opening-coordinator passive-subject phrase
      position postmodifiers predicate-phrase premodifiers preposition preposition-of-participant preposition-of-space
      preposition-of-time pronoun quantity-head quantity-phrase question-word quotation quoted-part relative
      relative-adverb relative-clauses relative-phrase relative-pronoun relator-head relator-phrase remember-referent
      repeated-noun second-mention sentence sentence-body shared-auxiliary subject subject-clause subordinate-clause
      tense that-clause to-infinitive unnamed verb-group voice
    terms: above-negation addressed adjectival adverbial afterthought asked-adverb asked-phrase asking bare-idiom blank
      bounded can-stand-alone clausal clausal-part closing-phrase compounding controlled copular count-noun
      counted-plural deadline direct-speech divided extent extent-only foodstuff free-relative free-standing genderless
      genitive-possessor half-of-one has-rival heavy holds-clause holds-gap in-title judging-noun kind-word lasting-deed
      light lone-participle mass-noun meant-literally mid-adverb modal needs-person nominalised object-controlled
      one-off-deed only-intransitive own-time part-or-property person-as-place personal-pronoun plain-copula
      plain-quality plural-noun plural-phrase positioned predication preposable preposed-participle presented pronominal
      proper reducible reflexive reporting self-negating sense-known sentence-link singled-out specific splitting
      takes-passive tensed term-part timeless transparent understood-subject unknown-referent utterance
  ja:
    modules: ability adjectives after-noun as-becoming as-deed as-example as-verb aspect aspect-step auxiliary-verb
      bare-copula causative causee choose-continuation choose-verb circumstances clause clause-before-noun clause-member
      clause-on-clause closing-copula command-ending comparison complement-clause compound-of-handling
      compound-of-moving continued-purpose continued-relative coordination counted date definition-question denial
      dependent described-one direction displaced-part ending entry excess existential-subject far-parts final-mark
      floating-quantity free-compound guess-ending heavy-first lead-in leftovers linking-ending marked-noun-phrase
      measure measure-as-predicate member merely modality modifier-phrase more-of negation-by-part nominalised-clause
      note-degree noun noun-head noun-modifiers noun-modifiers-again noun-phrase partial-denial participants particle
      particle-and-focus particle-before-noun particle-of-time passive-subject phrase phrases-before-noun
      plain-before-guess plain-ending plain-relator polite-ending position predicate predicate-noun-frame predicate-word
      pronoun quantity-before-noun quantity-phrase question-word quotation reason-afterwards relative relative-period
      relator-object relator-phrase relator-predicate run-up second-mention seeming sentence sentence-body settings
      shared-topic state-as-complement subject subordinate-clause te-form technical-word teiru tense that-one times
      topic unchanged-state unnamed voice
    terms: a-bearing a-citation a-deed-in-mind a-favour a-feeling a-label a-standing-fact a-title about-computing
      accompanies act-differs addressed adjectival adverbial agent-understood an-errand an-event as-a-place asked-adverb
      asked-reason asking asks-for-advice asks-what-it-is asks-who-did aspects-stated bare-purpose bare-time befalls
      before-no belongings bounded can-be-passive clausal clausal-part compound-part compounding compounds-freely
      computing-near computing-sign continued-noun copular deed described done-to-oneself doubtful ends-in-aru excessive
      extent extent-only far-from-its-verb felt-at-once finds-none first-time floatable foldable folded-degree foodstuff
      forbids-or-allows free-pick from-now further gives-light goes-on goes-without-saying has-deadline has-rival
      heavy-phrase holds-a-view holds-question identified in-a-posture inalienable is-measure lasting-deed lasting-state
      lifeless light-noun living lone-object long-relative loosely-on meant-for meant-literally measured
      mentioned-before mixed modal moves-another multiple named-event naming near-the-verb needs-its-subject
      negating-part negating-word nominalised nth-period numbered-part of-a-fact of-things one-of-a-run one-off-deed
      only-a-reason open-clause open-negative own-deeds own-part own-subject paired-quality part-or-property
      person-as-place plain-active plain-adjective plain-aim plain-quality positioned predication qualifies-a-manner
      repeats-the-object reported reported-words reports-a-belief said-alone said-as-result said-later same-subject
      same-time-clause scant sets-in shares-the-subject side-deed simple-event simple-negative singles-out so-few
      sort-of spanning spells-it-out stands-among-clauses states-a-fact stowed supposed surrounds tells tense-differs
      tensed term-part told-afterwards told-to topic-worthy topics-marked turned-active under-one-modal under-way
      undergoing undergone understood-subject unknown-thing untold utterance verbal-state wants-a-clause weighty willed
      within-reach
concepts: I about.p.01 above.p.01 abrogate.v.90 absolute_monarch.n.90 according_to.p.01 account.n.90 accustomed.a.90
  acetylate.v.90 acetylation.n.90 across.p.01 active_volcano.n.90 adverse_effect.n.90 adverse_event.n.90 after.p.01
  against.p.01 ago.p.01 ah aim.v.90 airstrike.n.90 aisle_seat.n.90 alas all along.p.01 among.p.01 and animal_model.n.90
  anime.n.90 another antibiotic_resistance.n.90 any anybody anyone anything api.n.90 app.n.90 approval_rating.n.90
  arab.a.90 armed_force.n.90 armed_group.n.90 arms_embargo.n.90 around.p.01 array.n.90 art_museum.n.90 as.p.01
  as_a_result.r.90 as_if.p.01 as_long_as.p.01 as_soon_as.p.01 assyrian.a.90 asylum_seeker.n.90 at_a_glance.r.90
  at_first.r.90 attach.v.90 attachment.n.90 attenuate.v.90 autophagy.n.90 baby_food.n.90 back_pain.n.90 backend.n.90
  background_music.n.90 bad_habit.n.90 bad_news.n.90 bailout.n.90 balkan.a.90 bare_foot.n.90 base_camp.n.90
  base_station.n.90 before.p.01 begin-construction begin-manuscript behind.p.01 below.p.01 bento.n.90 besides.p.01
  beyond.p.01 binding_site.n.90 biomarker.n.90 birth_date.n.90 black_coffee.n.90 blog_post.n.90 blood_donation.n.90
  blood_flow.n.90 blood_sample.n.90 body_fat.n.90 bomb_threat.n.90 boolean.n.90 border_guard.n.90 both branch.n.90
  branch_office.n.90 bring_together.v.90 browse.v.90 build.n.90 build.v.90 business_hour.n.90 business_model.n.90
  business_owner.n.90 business_trip.n.90 but by.p.01 by_mistake.r.90 cabinet_member.n.90 call.v.90 cancer_patient.n.90
  cancer_treatment.n.90 capital_city.n.90 car_accident.n.90 car_crash.n.90 carbon_emission.n.90 carbon_footprint.n.90
  caribbean.a.90 catch.v.90 ceasefire.n.90 ceasefire_agreement.n.90 cell_culture.n.90 cell_cycle.n.90 cell_growth.n.90
  cell_line.n.90 cell_migration.n.90 cell_type.n.90 central_government.n.90 changing_room.n.90 charge.v.90 chatbot.n.90
  checkbox.n.90 cherry_blossom.n.90 city_bus.n.90 city_wall.n.90 civil_society.n.90 class.n.90 clear-plate cleavage.n.90
  cleave.v.90 click.v.90 clipboard.n.90 cloud.n.90 coffee_machine.n.90 coimmunoprecipitate.v.90
  coimmunoprecipitation.n.90 colocalization.n.90 colocalize.v.90 colonial_rule.n.90 colorectal_cancer.n.90
  colored_pencil.n.90 come_up_with.v.90 commit.n.90 commit.v.90 compared_with.p.01 compress.v.90
  confidence_interval.n.90 configuration.n.90 connection.n.90 construction_site.n.90 consumer_good.n.90
  consumer_price.n.90 consumer_spending.n.90 consumption_tax.n.90 control_group.n.90 copy.v.90 coronavirus.n.90
  corporate_tax.n.90 course.n.90 court_case.n.90 cover_story.n.90 covid.n.90 coworker.n.90 cowrite.v.90 cram_school.n.90
  crime_scene.n.90 crunchy.a.90 cryptocurrency.n.90 cultural_heritage.n.90 current_affair.n.90 customer_service.n.90
  customs_officer.n.90 cyberattack.n.90 daily_life.n.90 dashboard.n.90 dashi.n.90 data_breach.n.90 data_center.n.90
  dataset.n.90 day_trip.n.90 deactivate.v.90 deal_with.v.90 death_sentence.n.90 death_threat.n.90 debut_album.n.90
  deep_breath.n.90 deep_sleep.n.90 default.a.90 default.n.90 defense_minister.n.90 defense_ministry.n.90
  definitively.r.90 degradation.n.90 degrade.v.90 dependency.n.90 depending_on.p.01 dephosphorylate.v.90
  dephosphorylation.n.90 deploy.v.90 deprecate.v.90 deprecated.a.90 desk_lamp.n.90 developed_country.n.90 developer.n.90
  diesel.n.90 dimerization.n.90 dimerize.v.90 diplomatic_relation.n.90 dirt_road.n.90 disable.v.90 dissociate.v.90
  dissociation.n.90 district_court.n.90 domain.n.90 dormant_volcano.n.90 double-click.v.90 down.p.01 download.n.90
  downregulate.v.90 downregulation.n.90 driver.n.90 drug.n.90 drug_resistance.n.90 e-book.n.90 each each_other
  early_morning.n.90 economic_development.n.90 economic_recovery.n.90 economic_sanction.n.90 edamame.n.90
  editorial_board.n.90 effector.n.90 eh either election_campaign.n.90 electric_vehicle.n.90 electricity_bill.n.90
  else.a.90 elute.v.90 email_address.n.90 emerging_market.n.90 emoji.n.90 enable.v.90 enabled.a.90 encrypted.a.90
  energy_source.n.90 engaged.a.90 engine_oil.n.90 enough enrich.v.90 enrichment.n.90 enter.v.90 entry_level.n.90
  environmental_protection.n.90 error_message.n.90 error_rate.n.90 euro_zone.n.90 even_if.p.01 every every_day.r.90
  everybody everyday_life.n.90 everyone everything except.p.01 exception.n.90 exchange_student.n.90 exist
  expiration_date.n.90 express.v.90 expression.n.90 extinct_volcano.n.90 extreme_weather.n.90 failed.a.90 fake_news.n.90
  family_member.n.90 fan_club.n.90 far_from.p.01 feed.n.90 feel_like.v.90 fellow.a.90 few field_study.n.90
  fighter_jet.n.90 file.n.90 filter.v.90 finance_ministry.n.90 financial_crisis.n.90 financial_market.n.90
  finish-manuscript fire_exit.n.90 first_impression.n.90 first_love.n.90 fish_market.n.90 fishing_industry.n.90
  fishing_village.n.90 flat_rate.n.90 flower_shop.n.90 folder.n.90 follower.n.90 food_shortage.n.90 food_supply.n.90
  for_the_last_time.r.90 foreign_affair.n.90 foreign_currency.n.90 foreign_investment.n.90 foreign_language.n.90
  foreign_ministry.n.90 foreign_student.n.90 framework.n.90 free_speech.n.90 freeze.v.90 freezing.a.90
  fried_chicken.n.90 from_now_on.r.90 front_page.n.90 front_seat.n.90 frontend.n.90 fruit.n.90 fuel_tank.n.90 fun.a.90
  function.n.90 fusion_protein.n.90 future.n.90 game_console.n.90 gang_member.n.90 gas_bill.n.90 gas_leak.n.90
  gay_marriage.n.90 gender_equality.n.90 gender_gap.n.90 gene_therapy.n.90 get_back.v.90 ghost_story.n.90 gift_card.n.90
  good_evening good_morning good_news.n.90 good_night goodbye government_official.n.90 government_spending.n.90 gpu.n.90
  gross_weight.n.90 guest_list.n.90 gun_violence.n.90 gyoza.n.90 hack.v.90 hair_loss.n.90 hand_in.v.90 happy_ending.n.90
  hard_work.n.90 hashtag.n.90 hate_crime.n.90 hate_speech.n.90 have he head_coach.n.90 head_injury.n.90 head_office.n.90
  health_minister.n.90 health_worker.n.90 heat_treatment.n.90 heaven.n.90 heavy_industry.n.90 heavy_snow.n.90 hello hey
  high_pressure.n.90 high_speed.n.90 hiragana.n.90 hmm home_country.n.90 hoodie.n.90 hostage_crisis.n.90
  house_price.n.90 household_income.n.90 human_error.n.90 human_life.n.90 human_resource.n.90 ice_sheet.n.90
  ikebana.n.90 illegal_immigrant.n.90 immune_cell.n.90 immunoblot.n.90 immunoblot.v.90 immunoprecipitate.v.90
  immunoprecipitation.n.90 implement.v.90 in_addition.r.90 in_case.p.01 in_contrast.r.90 in_exchange_for.p.01
  in_response_to.p.01 inbox.n.90 including.p.01 income_gap.n.90 influencer.n.90 install.v.90 installation.n.90
  installer.n.90 instead_of.p.01 interior_minister.n.90 interior_ministry.n.90 international_community.n.90
  interview.n.90 ip_address.n.90 isoform.n.90 it izakaya.n.90 job_creation.n.90 job_loss.n.90 job_market.n.90
  job_offer.n.90 job_title.n.90 joint_pain.n.90 jump.v.90 juxtapose kabuki.n.90 kanji.n.90 katakana.n.90 kendo.n.90
  key_point.n.90 kill.v.90 kimchi.n.90 kitchen_knife.n.90 knock_out.v.90 knockdown.n.90 koi.n.90 kotatsu.n.90 kyiv.n.90
  labor_cost.n.90 labor_shortage.n.90 land_price.n.90 landmine.n.90 language_model.n.90 large_company.n.90
  large_scale.n.90 late_night.n.90 launch.v.90 lead_singer.n.90 leading_role.n.90 lean_meat.n.90 leather_shoe.n.90
  left_of.p.01 left_side.n.90 less less_than.r.90 like.p.01 like.v.90 literacy_rate.n.90 little_boy.n.90
  live_broadcast.n.90 liver_cell.n.90 living_condition.n.90 living_cost.n.90 living_standard.n.90 localization.n.90
  localize.v.90 locked.a.90 log.n.90 login.n.90 long_term.n.90 look_forward_to.v.90 lottery_ticket.n.90 loud_voice.n.90
  low_pressure.n.90 low_voice.n.90 lower.a.90 lunch_box.n.90 lunch_break.n.90 lunch_hour.n.90 lung_disease.n.90
  lysate.n.90 lyse.v.90 machine_learning.n.90 magic_wand.n.90 main_character.n.90 mainstream.a.90 man.n.90 many
  market_share.n.90 mass_destruction.n.90 mass_grave.n.90 mass_media.n.90 mass_shooting.n.90 matcha.n.90
  maternity_leave.n.90 media.n.90 media_report.n.90 mediate.v.90 medical_team.n.90 medical_treatment.n.90
  meeting_point.n.90 meeting_room.n.90 member_country.n.90 member_state.n.90 membership_fee.n.90 membrane_protein.n.90
  mental_arithmetic.n.90 merge.v.90 method.n.90 methylate.v.90 methylation.n.90 metropolitan_area.n.90 microbiome.n.90
  micromolar.n.90 military_base.n.90 military_exercise.n.90 milk_bottle.n.90 millimolar.n.90 miso_soup.n.90
  mitochondrial.a.90 mixed_feeling.n.90 mochi.n.90 modern_art.n.90 modulate.v.90 modulation.n.90 module.n.90
  monetary_policy.n.90 money.n.90 more more_than.r.90 most motocross.n.90 mountain_top.n.90 mountain_village.n.90
  mouse_model.n.90 much muscle_pain.n.90 nanomolar.n.90 nara.n.90 national_interest.n.90 national_security.n.90
  national_team.n.90 native_people.n.90 natto.n.90 natural_environment.n.90 neighboring_country.n.90 neither
  next_door.n.90 night_sky.n.90 night_train.n.90 no no-answer no_one nobody noh.n.90 none nor nori.n.90
  north_macedonia.n.90 not_at_all.r.90 nothing nuclear_deal.n.90 nuclear_facility.n.90 nuclear_plant.n.90
  nuclear_program.n.90 nuclear_talk.n.90 nuclear_test.n.90 nuclear_war.n.90 nuclear_waste.n.90 odd_job.n.90 oden.n.90
  off.p.01 offering.n.90 office_hour.n.90 office_worker.n.90 official_language.n.90 offline.a.90 oh oil_price.n.90
  oil_spill.n.90 okay okonomiyaki.n.90 old_people.n.90 older_brother.n.90 older_sister.n.90 olympic_game.n.90
  on_behalf_of.p.01 on_foot.r.90 once_upon_a_time.r.90 oncogenic.a.90 one onigiri.n.90 online.r.90 online_shopping.n.90
  only_child.n.90 onsen.n.90 oops open_source.n.90 opposite.p.01 opposite_side.n.90 opposition.n.90
  opposition_party.n.90 or oral_tradition.n.90 other_side.n.90 ouch outside.p.01 outsourcing.n.90 ovarian_cancer.n.90
  over.p.01 overall.r.90 overdose.n.90 overexpress.v.90 overexpression.n.90 p-value.n.90 pajamas.n.90
  parent_company.n.90 parenting.n.90 party_leader.n.90 party_member.n.90 past.p.01 paste.v.90 patch.n.90 patch.v.90
  path.n.90 pathway.n.90 pay_attention.v.90 pay_raise.n.90 pay_rise.n.90 peace_agreement.n.90 peace_talk.n.90
  peer_pressure.n.90 peer_review.n.90 penalty_kick.n.90 per.p.01 performance.n.90 permission.n.90
  personal_information.n.90 phew phosphorylate.v.90 phosphorylation.n.90 piece.n.90 pilot_study.n.90 plane_crash.n.90
  plastic_bottle.n.90 plugin.n.90 podcast.n.90 poor_health.n.90 pop_song.n.90 pop_star.n.90 population_density.n.90
  populist.a.90 post.n.90 post.v.90 potentiate.v.90 power_cut.n.90 power_source.n.90 power_struggle.n.90
  power_supply.n.90 presidential_candidate.n.90 presidential_election.n.90 press_freedom.n.90 pressure.v.90
  previous_study.n.90 previous_year.n.90 price_rise.n.90 prime_ministry.n.90 printed.a.90 prison_officer.n.90
  prison_sentence.n.90 privacy_policy.n.90 private_life.n.90 private_sector.n.90 process.n.90 profit_warning.n.90
  project.v.90 promoter.n.90 protocol.n.90 public_health.n.90 public_sector.n.90 public_spending.n.90
  public_transportation.n.90 pull_request.n.90 purchasing_power.n.90 purification.n.90 purify.v.90 push.v.90 put-right
  pyjamas.n.90 qr_code.n.90 query.n.90 quiz_show.n.90 ramen.n.90 rather_than.p.01 raw_fish.n.90 read-only.a.90
  read-through refactor.v.90 refresh.v.90 refugee_crisis.n.90 refundable.a.90 regardless_of.p.01 regime_change.n.90
  registration_fee.n.90 regular_season.n.90 rehab.n.90 release.n.90 release.v.90 religious_freedom.n.90 reload.v.90
  remote_work.n.90 renewable_energy.n.90 repository.n.90 request.n.90 rescue_team.n.90 rescue_worker.n.90
  research_institute.n.90 research_paper.n.90 reset.n.90 reset.v.90 residue.n.90 resignation_letter.n.90 response.n.90
  restore.v.90 retirement_age.n.90 retro.a.90 retry.v.90 return.v.90 rice_ball.n.90 rice_cake.n.90 rice_cooker.n.90
  rice_cracker.n.90 rice_field.n.90 right_now.r.90 right_of.p.01 right_side.n.90 ripple_effect.n.90 risk_factor.n.90
  road_sign.n.90 roll_back.v.90 roll_out.v.90 root_cause.n.90 rule.n.90 ruling_party.n.90 run-whole-course runtime.n.90
  ryokan.n.90 safety_standard.n.90 sakura.n.90 sample_size.n.90 sanctuary.n.90 school_fee.n.90 school_lunch.n.90
  school_trip.n.90 school_uniform.n.90 screenshot.n.90 script.n.90 sea_ice.n.90 sea_salt.n.90 search.v.90 security.n.90
  selfie.n.90 sendai.n.90 senior_official.n.90 sequence.n.90 sequence.v.90 serial_number.n.90 session.n.90 setting.n.90
  several sexual_orientation.n.90 shabu-shabu.n.90 share_price.n.90 she shinkansen.n.90 shochu.n.90 short_term.n.90
  sign_in.v.90 sign_out.v.90 signal_transduction.n.90 signaling.n.90 signaling_pathway.n.90 signing.n.90
  singer-songwriter.n.90 single.n.90 single_mother.n.90 single_parent.n.90 small_business.n.90 smartphone.n.90
  smartwatch.n.90 soba.n.90 social_media.n.90 social_network.n.90 soft_landing.n.90 solid_gold.n.90 some somebody
  someone something sooner_or_later.r.90 sorry-apology south_sudan.n.90 soy_milk.n.90 space_agency.n.90
  space_telescope.n.90 standoff.n.90 startup.n.90 state-owned.a.90 state_media.n.90 state_television.n.90
  state_visit.n.90 stationery.n.90 stock_price.n.90 stolen.a.90 stomach_cancer.n.90 storm_surge.n.90 strategem.n.90
  stream.v.90 stress.v.90 string.n.90 strong_wind.n.90 student_loan.n.90 success_story.n.90 such_as.p.01
  summer_holiday.n.90 summer_vacation.n.90 superhero.n.90 supply_chain.n.90 support.v.90 supporting_role.n.90
  survival_rate.n.90 swipe.v.90 sync.v.90 tab.n.90 tablet.n.90 takoyaki.n.90 tap.v.90 target_protein.n.90 tatami.n.90
  taxi_driver.n.90 tech.n.90 term.n.90 terror_attack.n.90 test_score.n.90 test_site.n.90 text.v.90 text_message.n.90
  thank_you thanks_to.p.01 that these_days.r.90 they third-party.a.90 this thread-safe.a.90 thread.n.90 throughout.p.01
  thyroid_cancer.n.90 ticket_gate.n.90 tie.n.90 time_difference.n.90 time_out.v.90 timeout.n.90 timestamp.n.90
  token.n.90 tonkatsu.n.90 toolbar.n.90 top_priority.n.90 torii.n.90 total_cost.n.90 toward.p.01 toy_store.n.90
  trade_agreement.n.90 trade_deal.n.90 trade_surplus.n.90 trade_war.n.90 traffic.v.90 traffic_accident.n.90
  trafficking.n.90 train_schedule.n.90 training_camp.n.90 transcription_factor.n.90 transfect.v.90 transfection.n.90
  transgenic.a.90 treatment.n.90 true_story.n.90 tumor_suppressor.n.90 tumorigenesis.n.90 turn.v.90 tweezers.n.90
  ubiquitin.n.90 ubiquitinate.v.90 ubiquitination.n.90 udon.n.90 umeboshi.n.90 under.p.01 undergo.v.90 undo.v.90
  uninstall.v.90 unless.p.01 unlike.p.01 unread.a.90 unsaved.a.90 unsubscribe.v.90 unsupported.a.90 unzip.v.90 up.p.01
  up_to.r.90 upload.n.90 upregulate.v.90 upregulation.n.90 uranium_enrichment.n.90 usb_drive.n.90 used.a.90 user.n.90
  username.n.90 vast_majority.n.90 vegetarian.a.90 verification_code.n.90 versus.p.01 virtual_machine.n.90
  volcanic_ash.n.90 vulnerability.n.90 wage_gap.n.90 wages.n.90 warning_sign.n.90 water.n.90 water_bill.n.90
  water_pressure.n.90 water_shortage.n.90 water_source.n.90 water_treatment.n.90 we weather_report.n.90 weight.n.90
  weight_gain.n.90 weight_loss.n.90 western_blot.n.90 whenever.p.01 whereas.p.01 whole_day.n.90 wi-fi.n.90
  wild-type.n.90 wild_animal.n.90 wild_beast.n.90 wind_speed.n.90 winter_vacation.n.90 within.p.01 without.p.01
  workflow.n.90 working_condition.n.90 working_hour.n.90 world_champion.n.90 world_heritage.n.90 worldwide.r.90 wow
  xenograft.n.90 yakiniku.n.90 yakisoba.n.90 yakitori.n.90 yes yippee yokai.n.90 you young_people.n.90
  younger_brother.n.90 younger_sister.n.90 yukata.n.90
groups: actor animate astronomy biology common-agent computing female fiction figurative-compound finance happening
  human intangible kin law male medicine military music period politics property royalty sport unit wrongdoing-or-fault
