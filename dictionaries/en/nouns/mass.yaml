# Nouns that take no indefinite article or plural, and the measures that count them.
classes:
  mass measure=glass: >
    alcohol.n ale.n apple_juice.n beer.n booze.n bourbon.n brandy.n buttermilk.n champagne.n cider.n cognac.n
    cola.n.02 drinking_water.n eggnog.n fruit_juice.n gin.n ice_water.n iced_tea.n juice.n lager.n lemonade.n
    liquor.n mead.n.03 milk.n mineral_water.n nectar.n orange_juice.n punch.n.02 red_wine.n rum.n scotch.n
    sherry.n skim_milk.n soda.n soda_water.n tequila.n tomato_juice.n vermouth.n vodka.n water.n whiskey.n
    whisky.n white_wine.n wine.n
  mass measure=cup: >
    black_tea.n cappuccino.n cocoa.n coffee.n cornmeal.n cream.n espresso.n flour.n green_tea.n herbal_tea.n
    hot_chocolate.n sake.n.02 tea.n yoghurt.n yogurt.n
  mass measure=bottle: >
    bleach.n catsup.n cologne.n detergent.n ink.n ketchup.n lotion.n mouthwash.n nail_polish.n olive_oil.n
    perfume.n shampoo.n soy_sauce.n sunscreen.n vegetable_oil.n vinegar.n
  mass measure=bowl: >
    broth.n brown_rice.n cereal.n.03 chili.n.01 chowder.n curry.n custard.n granola.n gruel.n macaroni.n
    oatmeal.n pasta.n popcorn.n porridge.n pudding.n rice.n salad.n soup.n spaghetti.n stew.n white_rice.n
  mass measure=loaf: >
    bread.n cornbread.n rye_bread.n white_bread.n
  mass measure=slice: >
    bacon.n bologna.n.02 ham.n pastrami.n pizza.n salami.n toast.n.01
  mass measure=spoonful: >
    baking_powder.n baking_soda.n brown_sugar.n gravy.n honey.n jam.n.01 jelly.n maple_syrup.n marmalade.n
    mayonnaise.n miso.n molasses.n mustard.n peanut_butter.n sauce.n sugar.n syrup.n yeast.n
  mass measure=pinch: >
    cinnamon.n cumin.n nutmeg.n oregano.n paprika.n pepper.n.03 saffron.n salt.n snuff.n thyme.n turmeric.n
  mass measure=grain: >
    barley.n buckwheat.n millet.n pollen.n rye.n sand.n sorghum.n wheat.n
  mass measure=sheet: >
    aluminum_foil.n cardboard.n cellophane.n foil.n.01 glass.n.01 newsprint.n notepaper.n paper.n.01
    paper.n.04 parchment.n plastic_wrap.n plywood.n sandpaper.n sheet_metal.n stationery.n tinfoil.n
    tissue_paper.n writing_paper.n
  mass measure=roll: >
    adhesive_tape.n duct_tape.n film.n.03 gauze.n tape.n.01 toilet_paper.n wallpaper.n wrapping_paper.n
  mass measure=bar: >
    bullion.n chocolate.n soap.n
  mass measure=drop: >
    blood.n dew.n moisture.n oil.n perspiration.n rain.n saliva.n sweat.n venom.n
  mass measure=gallon: >
    diesel_fuel.n fuel.n gas.n.03 gasoline.n kerosene.n petrol.n
  mass measure=barrel: >
    crude_oil.n petroleum.n
  mass measure=blade: >
    grass.n
  mass measure=strand: >
    hair.n.01
  mass measure=ear: >
    corn.n.01 corn.n.02 corn.n.03 maize.n
  mass measure=head: >
    broccoli.n cabbage.n cauliflower.n lettuce.n
  mass measure=clove: >
    garlic.n
  mass measure=stick: >
    butter.n celery.n chewing_gum.n dynamite.n gum.n.01 incense.n margarine.n
  mass measure=scoop: >
    ice_cream.n sherbet.n sorbet.n
  mass measure=lump: >
    charcoal.n clay.n coal.n dough.n
  mass measure=bale: >
    hay.n straw.n.01 straw.n.02
  mass measure=speck: >
    dirt.n dust.n lint.n soot.n
  mass measure=tube: >
    glue.n lipstick.n ointment.n toothpaste.n
  mass measure=can: >
    paint.n
  mass measure=ball: >
    twine.n yarn.n.02
  mass measure=flash: >
    lightning.n
  mass measure=clap: >
    thunder.n
  mass measure=ray: >
    light.n.01 light.n.04 moonlight.n starlight.n sunlight.n sunshine.n
  mass measure=puff: >
    smoke.n.01 smoke.n.02 steam.n
  mass measure=round: >
    ammo.n ammunition.n applause.n golf.n
  mass measure=game: >
    backgammon.n badminton.n baseball.n.01 basketball.n.01 billiards.n bingo.n bowling.n checkers.n chess.n
    cricket.n.02 croquet.n darts.n dominoes.n football.n.01 handball.n.02 hide-and-seek.n hockey.n hopscotch.n
    ice_hockey.n lacrosse.n mahjong.n ping-pong.n poker.n.02 polo.n.02 roulette.n rugby.n shogi.n snooker.n
    soccer.n softball.n.02 solitaire.n table_tennis.n tennis.n volleyball.n.01
  mass measure=item: >
    apparel.n attire.n clothing.n footwear.n lingerie.n merchandise.n sportswear.n underwear.n
  mass measure=act: >
    aggression.n bravery.n cruelty.n defiance.n generosity.n heroism.n kindness.n sabotage.n terrorism.n
    treason.n vandalism.n violence.n
  mass measure=stroke: >
    bad_luck.n good_luck.n luck.n
  mass: >
    absorption.n abstinence.n abundance.n abuse.n acceptance.n access.n accessibility.n acclaim.n
    accommodation.n accountability.n accounting.n accuracy.n acetone.n acidity.n acne.n acoustics.n acreage.n
    acrylic.n acting.n action.n.02 activism.n acupuncture.n adequacy.n admiration.n adolescence.n
    adoption.n.01 adoration.n adrenaline.n adultery.n adulthood.n advertising.n advice.n aerobics.n
    aerodynamics.n aeronautics.n aesthetics.n affection.n affluence.n aggressiveness.n agility.n agnosticism.n
    agony.n agriculture.n aid.n aids.n aikido.n air.n air_conditioning.n alarm.n.01 alchemy.n alcoholism.n
    algebra.n alimony.n altruism.n aluminium.n aluminum.n alzheimer's_disease.n amazement.n amber.n ammonia.n
    amnesia.n amusement.n anarchism.n anarchy.n anatomy.n ancestry.n anemia.n anger.n anguish.n animosity.n
    annoyance.n anonymity.n anorexia.n anthropology.n anti-semitism.n anticipation.n antifreeze.n antimatter.n
    antiquity.n anxiety.n apartheid.n apathy.n apparatus.n appendicitis.n appreciation.n apprehension.n
    approval.n arabic.n archaeology.n archeology.n archery.n architecture.n ardor.n argon.n arithmetic.n
    armor.n arrogance.n arsenic.n arson.n art.n.01 art.n.02 arthritis.n artificial_intelligence.n artillery.n
    artwork.n asbestos.n ash.n.01 asparagus.n asphalt.n assimilation.n assistance.n asthma.n astonishment.n
    astrology.n astronomy.n astrophysics.n atheism.n athletics.n atrophy.n attendance.n attention.n audacity.n
    authenticity.n authoritarianism.n authority.n.01 autism.n automation.n autonomy.n autumn.n availability.n
    avarice.n aviation.n avoidance.n awareness.n awe.n badness.n baggage.n bail.n baking.n bamboo.n
    bandwidth.n banking.n barbed_wire.n barium.n bark.n.01 basalt.n basil.n batter.n.02 beauty.n.01 bedding.n
    beef.n beeswax.n behavior.n behaviour.n beige.n benevolence.n benzene.n bewilderment.n bile.n
    biochemistry.n biodiversity.n biology.n biotechnology.n birth_control.n bitterness.n black.n.01
    blackmail.n blackness.n blame.n blasphemy.n bleeding.n blindness.n bliss.n blood_pressure.n bloodshed.n
    blue.n.01 blues.n.01 bodybuilding.n boldness.n bondage.n bone_marrow.n bookkeeping.n booty.n boredom.n
    boron.n botany.n boxing.n bran.n brass.n breakfast.n breast_cancer.n breathing.n bribery.n brightness.n
    brilliance.n broadcasting.n bromine.n bronchitis.n bronze.n.01 brotherhood.n.01 brown.n.01 brunch.n
    brutality.n buddhism.n bulimia.n bullying.n burlap.n business.n.02 business.n.04 business.n.05
    business.n.06 butane.n cadmium.n caffeine.n calcium.n calculus.n.03 calligraphy.n calm.n camouflage.n
    camping.n cancer.n candy.n cannabis.n cantonese.n canvas.n.01 capital.n.01 capital.n.02 capitalism.n
    captivity.n caramel.n carbon.n carbon_dioxide.n carbon_monoxide.n care.n carelessness.n cargo.n carnage.n
    carpentry.n carpeting.n cartilage.n cartography.n cash.n cashmere.n cast_iron.n catholicism.n caution.n
    caviar.n cellulose.n cement.n censorship.n certainty.n.01 chalk.n chamber_music.n change.n.05 chaos.n
    character.n.03 character.n.06 charisma.n charm.n.01 chastity.n chatter.n cheddar.n cheerfulness.n cheese.n
    chemistry.n chemotherapy.n chicken.n.01 chickenpox.n childbirth.n childcare.n childhood.n china.n.02
    chinese.n.01 chlorine.n chloroform.n chlorophyll.n cholera.n cholesterol.n choreography.n christianity.n
    chrome.n chromium.n citizenship.n civilization.n.02 clarity.n classical_music.n cleaning.n cleanliness.n
    cleverness.n climate_change.n climbing.n closeness.n cloth.n clover.n cobalt.n cocaine.n coercion.n
    cognition.n coherence.n cohesion.n cold.n.02 cold.n.03 coldness.n coleslaw.n collaboration.n collagen.n
    colonialism.n colonization.n combat.n combustion.n comfort.n commerce.n common_sense.n communication.n
    communism.n companionship.n company.n.03 compassion.n compatibility.n compensation.n competence.n
    competitiveness.n complexity.n compliance.n compost.n composure.n comprehension.n computer_science.n
    computing.n conceit.n concentration.n.05 concentration.n.07 concrete.n condensation.n conduct.n
    conduction.n confidence.n confinement.n conformity.n confucianism.n confusion.n consciousness.n consent.n
    conservation.n conservatism.n consistency.n consolation.n constipation.n construction.n.01 consumerism.n
    consumption.n contact.n.01 contact.n.02 contamination.n contemplation.n contempt.n contentment.n
    continuity.n contraception.n control.n convection.n convenience.n cooking.n cookware.n coolness.n
    cooperation.n coordination.n copper.n coral.n corduroy.n cork.n.01 correspondence.n corrosion.n
    corruption.n cotton.n counseling.n country_music.n courage.n coursework.n courtesy.n coverage.n
    cowardice.n craftsmanship.n creativity.n credibility.n credit.n.02 crimson.n criticism.n crockery.n
    cryptography.n cubism.n cuisine.n curiosity.n custody.n cutlery.n cyberspace.n cycling.n cynicism.n
    cytoplasm.n damage.n dampness.n dancing.n dandruff.n daring.n dark.n darkness.n data.n daylight.n
    deafness.n debris.n decay.n deceit.n decency.n decomposition.n deflation.n deforestation.n dehydration.n
    delight.n dementia.n democracy.n.01 democracy.n.03 denim.n dentistry.n deodorant.n dependence.n
    depravity.n depression.n.01 despair.n desperation.n dessert.n destiny.n destruction.n determination.n
    devastation.n development.n.01 devotion.n dexterity.n diabetes.n diarrhea.n diarrhoea.n diffusion.n
    digestion.n dignity.n diligence.n dinner.n diplomacy.n disappointment.n disapproval.n disarmament.n
    disarray.n disbelief.n discipline.n.02 discipline.n.03 discomfort.n discontent.n discord.n discretion.n
    discrimination.n disdain.n disgust.n dishonesty.n dismay.n disobedience.n disorder.n.02 disorder.n.03
    displeasure.n dissatisfaction.n distaste.n distress.n distrust.n diversity.n diving.n dizziness.n dna.n
    documentation.n dominance.n domination.n dopamine.n drainage.n dread.n driftwood.n drinking.n driving.n
    drizzle.n drowsiness.n drunkenness.n dryness.n duck.n.03 dung.n durability.n dutch.n.02 dynamics.n
    dysentery.n e-mail.n eagerness.n earth.n.02 earthenware.n ease.n eating.n ebony.n ecology.n economics.n
    ecstasy.n eczema.n editing.n education.n effectiveness.n efficacy.n efficiency.n elasticity.n elation.n
    electricity.n electronic_mail.n electronics.n elegance.n email.n embarrassment.n embroidery.n emigration.n
    empathy.n emphasis.n emphysema.n empiricism.n employment.n emptiness.n enamel.n encouragement.n
    endurance.n energy.n enforcement.n engineering.n english.n.01 enjoyment.n enlightenment.n entertainment.n
    enthusiasm.n environmentalism.n envy.n epidemiology.n epilepsy.n epistemology.n equality.n equilibrium.n
    equipment.n erosion.n esperanto.n espionage.n esteem.n estrogen.n eternity.n ethanol.n ether.n ethics.n
    etiquette.n euphoria.n evaporation.n evidence.n evil.n evolution.n exasperation.n excellence.n excess.n.01
    excitement.n excrement.n exercise.n.01 exhaust.n.01 exhaustion.n exile.n.03 existence.n existentialism.n
    experience.n.01 experience.n.02 experimentation.n expertise.n exploitation.n expressionism.n extinction.n
    extortion.n extremism.n eyesight.n fabric.n fairness.n faith.n.02 faith.n.04 fall.n.01 fallout.n fame.n
    familiarity.n farming.n farmland.n fascism.n fast_food.n fat.n fate.n fatherhood.n fatigue.n favoritism.n
    fear.n feasibility.n feed.n feedback.n fellowship.n felt.n femininity.n feminism.n fencing.n
    fermentation.n fertility.n fertilization.n fertilizer.n fervor.n feudalism.n fiber.n.01 fiberglass.n
    fibrosis.n fiction.n fidelity.n fieldwork.n fighting.n filth.n finance.n financing.n fire.n.02 fire.n.03
    firewood.n firmness.n firmware.n first_aid.n fish.n.02 fishing.n fission.n fitness.n flannel.n flattery.n
    fleece.n flesh.n flexibility.n flint.n flooring.n flu.n fluency.n fluorescence.n fluorine.n foam.n
    fodder.n fog.n foliage.n folk_music.n folklore.n folly.n fondness.n food.n food_poisoning.n foolishness.n
    footage.n forage.n force.n.03 force.n.06 foresight.n forestry.n forgetfulness.n forgiveness.n
    formaldehyde.n fortitude.n freedom.n freeware.n freight.n french.n.01 fresh_water.n freshness.n friction.n
    friendliness.n fright.n frost.n frostbite.n frosting.n froth.n fructose.n fruit.n.01 frustration.n fudge.n
    fulfillment.n fullness.n fun.n fundamentalism.n funding.n fur.n.01 fur.n.02 furniture.n fury.n fusion.n
    gaiety.n gambling.n game.n.04 garbage.n gardening.n gas.n.01 gas.n.02 gas.n.06 gear.n.04 gelatin.n
    genetics.n genocide.n gentleness.n geography.n geology.n geometry.n german.n.02 germanium.n germination.n
    gibberish.n ginger.n glamour.n glassware.n glee.n global_warming.n globalization.n gloom.n glory.n
    glucose.n gluten.n gluttony.n glycerin.n glycerine.n gold.n gonorrhea.n good.n good_will.n goodness.n
    goodwill.n gossip.n gout.n grace.n graffiti.n grain.n.02 grammar.n grandeur.n granite.n graphite.n
    gratification.n gratitude.n gravel.n gravitation.n gravity.n gray.n.01 grease.n greatness.n greed.n
    greek.n.01 green.n.01 greenery.n grey.n.05 grief.n grime.n grit.n growth.n guidance.n guilt.n gunfire.n
    gunpowder.n gymnastics.n gypsum.n hail.n handwriting.n happiness.n harassment.n hardness.n hardtack.n
    hardware.n hardwood.n harm.n harmony.n hashish.n haste.n hate.n hatred.n havoc.n hay_fever.n haze.n
    health.n health_care.n healthcare.n hearing.n.06 hearsay.n heart_disease.n heartburn.n heat.n heather.n
    heating.n heaven.n heaviness.n hebrew.n.01 helium.n hell.n help.n helplessness.n hemoglobin.n hepatitis.n
    heredity.n heritage.n heroin.n herpes.n hesitation.n hibernation.n hiking.n hindi.n hindsight.n hinduism.n
    hip-hop.n history.n hiv.n holiness.n homelessness.n homesickness.n homework.n homicide.n homosexuality.n
    honesty.n honor.n.02 honor.n.03 honor.n.04 hope.n hopelessness.n horror.n horticulture.n hospitality.n
    hostility.n housekeeping.n housework.n housing.n humanism.n humanity.n humankind.n humidity.n
    humiliation.n humility.n hummus.n humor.n humour.n hunger.n hunting.n hydrochloric_acid.n hydrogen.n
    hygiene.n hype.n hypertension.n hypocrisy.n hysteria.n ice.n icing.n idealism.n idleness.n ignorance.n
    illiteracy.n imagination.n immediacy.n immigration.n immorality.n immortality.n immunity.n immunology.n
    impatience.n imperialism.n importance.n impressionism.n imprisonment.n income.n.01 incompetence.n
    independence.n indifference.n indigestion.n indignation.n individualism.n individuality.n
    industrialization.n industry.n.02 industry.n.03 inefficiency.n inequality.n inertia.n infancy.n
    inferiority.n infertility.n infidelity.n infinity.n inflammation.n inflation.n influenza.n information.n
    information_technology.n infrastructure.n ingenuity.n injustice.n innocence.n input.n insanity.n
    insistence.n insolence.n insomnia.n inspiration.n instability.n instruction.n.02 instruction.n.03
    insulation.n insulin.n insurance.n integration.n integrity.n intelligence.n interdependence.n
    interest.n.01 interest.n.03 interest.n.04 interference.n intimacy.n intimidation.n intolerance.n
    intuition.n involvement.n iodine.n iron.n.01 ironing.n irony.n irrigation.n irritation.n islam.n
    isolation.n italian.n.02 ivory.n ivy.n jade.n japanese.n.02 jargon.n jaundice.n jazz.n jealousy.n
    jet_lag.n jewellery.n jewelry.n jogging.n journalism.n joy.n judaism.n judo.n junk.n junk_food.n
    junk_mail.n jurisprudence.n justice.n.01 justice.n.02 kale.n karate.n karma.n kelp.n kinship.n
    kitchenware.n knitting.n know-how.n knowledge.n korean.n.02 krypton.n kung_fu.n labor.n labour.n lace.n.02
    lacquer.n lactose.n lamb.n.05 land.n.01 land.n.02 land.n.04 language.n.02 language.n.04 language.n.05
    lard.n lasagna.n latex.n lather.n latin.n.01 laughter.n laundry.n lava.n law_enforcement.n laziness.n
    lead.n.02 leadership.n learning.n leather.n legislation.n legitimacy.n leisure.n leprosy.n lethargy.n
    leukemia.n leverage.n libel.n liberalism.n liberation.n liberty.n licorice.n life.n.04 lighting.n
    lightness.n limestone.n linen.n linguistics.n literacy.n literature.n lithium.n litter.n.02 loam.n
    loathing.n lodging.n logic.n logistics.n loneliness.n longevity.n loot.n lore.n love.n loyalty.n luggage.n
    lumber.n luminescence.n lunch.n lung_cancer.n lust.n lymph.n machinery.n macroeconomics.n madness.n
    magic.n magma.n magnesium.n magnetism.n mahogany.n mail.n maintenance.n majesty.n makeup.n.01 malaria.n
    malice.n malnutrition.n malt.n malware.n management.n mandarin.n.06 manganese.n manhood.n mankind.n
    manpower.n manslaughter.n manufacturing.n manure.n marble.n.01 marijuana.n marketing.n marksmanship.n
    marrow.n marxism.n mascara.n masculinity.n masonry.n mastery.n material.n.01 material.n.02 materialism.n
    maternity.n math.n mathematics.n maths.n matter.n.03 maturity.n mayhem.n measles.n meat.n mechanics.n
    medication.n medicine.n meditation.n melancholy.n membership.n.02 memory.n.02 memory.n.03 meningitis.n
    mental_health.n mercury.n.01 mercy.n merit.n.01 merriment.n metabolism.n metal.n metallurgy.n
    metaphysics.n meteorology.n methane.n methanol.n microbiology.n microeconomics.n middle_age.n might.n
    migration.n mildew.n militarism.n mining.n mint.n.04 mire.n mirth.n misbehavior.n mischief.n misconduct.n
    misery.n mist.n mistrust.n mobility.n mockery.n moderation.n modernism.n modernity.n modernization.n
    modesty.n mold.n.05 momentum.n money.n monotheism.n monotony.n morale.n morality.n morphine.n morphology.n
    mortality.n mortar.n.02 moss.n motherhood.n mountaineering.n mozzarella.n muck.n mucus.n mud.n mulch.n
    mumps.n music.n mutton.n mysticism.n mythology.n nanotechnology.n nationalism.n natural_gas.n
    natural_selection.n nature.n.02 nature.n.03 nausea.n navigation.n nazism.n necrosis.n needlework.n
    neglect.n negligence.n neon.n nepotism.n nervousness.n neurology.n neuroscience.n neutrality.n news.n
    nickel.n.01 nicotine.n nitric_acid.n nitrogen.n nonfiction.n nonsense.n nostalgia.n notoriety.n
    nourishment.n numbness.n nursing.n nutrition.n nylon.n obedience.n obesity.n objectivity.n obscurity.n
    obstetrics.n oceanography.n old_age.n openness.n opium.n opposition.n oppression.n optics.n optimism.n
    orange.n.02 order.n.03 order.n.05 ore.n origami.n originality.n osteoporosis.n outer_space.n output.n
    overtime.n ownership.n oxidation.n oxygen.n ozone.n pacifism.n packaging.n padding.n paganism.n pain.n
    paleontology.n paneling.n panic.n paperwork.n paradise.n paraffin.n paralysis.n paranoia.n parentage.n
    parenthood.n parking.n parkinson's_disease.n parole.n parsley.n participation.n passion.n paste.n
    pathology.n patience.n patriotism.n patronage.n pay.n peace.n peat.n pedagogy.n pediatrics.n penicillin.n
    perfection.n perjury.n permission.n persecution.n perseverance.n persistence.n persuasion.n pessimism.n
    pewter.n pharmacology.n philosophy.n phlegm.n phonetics.n phonology.n phosphorus.n photography.n
    photosynthesis.n physics.n physiology.n piety.n pink.n.01 piping.n piracy.n pity.n plagiarism.n plankton.n
    planning.n plasma.n plaster.n plastic.n platinum.n pleasure.n plenty.n plumbing.n plutonium.n pneumonia.n
    poetry.n poison.n polio.n politeness.n political_science.n politics.n pollination.n pollution.n
    polyester.n polyethylene.n polystyrene.n polytheism.n pop_music.n popularity.n populism.n porcelain.n
    pork.n portuguese.n.01 positivism.n postage.n posterity.n postmodernism.n potassium.n potential.n
    pottery.n poultry.n poverty.n powder.n power.n.01 power.n.02 practice.n.02 practice.n.03 pragmatism.n
    praise.n precipitation.n precision.n preparation.n.01 preservation.n pressure.n prestige.n prevention.n
    prey.n pride.n printing.n privacy.n privatization.n probation.n processing.n procurement.n produce.n
    production.n productivity.n profanity.n professionalism.n proficiency.n programming.n progress.n
    prominence.n proof.n.01 propaganda.n propane.n property.n.01 prose.n prosperity.n prostitution.n
    protection.n protectionism.n protein.n protestantism.n prowess.n proximity.n prudence.n psychiatry.n
    psychology.n psychotherapy.n puberty.n publicity.n publishing.n pulp.n punctuation.n punishment.n purity.n
    purple.n.01 pus.n putty.n quantum_mechanics.n quarantine.n quartz.n quiet.n quietness.n rabies.n racing.n
    racism.n radiation.n radicalism.n radioactivity.n radium.n radon.n rage.n rainfall.n rainwater.n
    rationalism.n rationality.n readiness.n reading.n.01 real_estate.n realism.n reality.n.02 reason.n.03
    reason.n.04 reasoning.n recklessness.n recognition.n reconstruction.n recreation.n recruitment.n
    recycling.n red.n.01 redemption.n refuse.n reggae.n rehabilitation.n relativity.n relaxation.n relevance.n
    reliability.n reliance.n relief.n reluctance.n remorse.n remuneration.n renown.n rent.n repentance.n
    repression.n reproduction.n research.n resentment.n resilience.n resin.n resistance.n respect.n
    respiration.n responsibility.n.03 rest.n.02 restlessness.n restraint.n retail.n retaliation.n retention.n
    retirement.n retribution.n revenge.n revenue.n reverence.n revulsion.n rhetoric.n rheumatism.n rhubarb.n
    richness.n ridicule.n riding.n righteousness.n rigidity.n rna.n robotics.n rock.n.02 rock.n.06
    rock_'n'_roll.n rock_music.n romanticism.n roofing.n room.n.02 room.n.03 roughness.n rowing.n rubber.n.01
    rubbish.n rubble.n rubella.n rudeness.n running.n russian.n.02 rust.n sadness.n safety.n sailing.n
    salesmanship.n saline.n salvation.n sameness.n sandstone.n sanitation.n sanity.n sanskrit.n sap.n
    sarcasm.n sashimi.n satin.n satire.n satisfaction.n sauerkraut.n sawdust.n scaffolding.n scarcity.n
    scarlet.n scenery.n schizophrenia.n schooling.n schoolwork.n science.n science_fiction.n scorn.n
    scrutiny.n scum.n scurvy.n seafood.n seasoning.n seawater.n seaweed.n secrecy.n secularism.n security.n
    sediment.n segregation.n self-confidence.n self-control.n self-determination.n self-esteem.n
    self-respect.n selfishness.n semantics.n semen.n sense.n.04 serenity.n seriousness.n serotonin.n serum.n
    service.n.01 service.n.05 sewage.n sewing.n sex.n.01 sexism.n sexuality.n shade.n.01 shame.n shareware.n
    sharpness.n shelter.n.03 shinto.n shipping.n shoplifting.n shopping.n shortening.n shyness.n sickness.n
    siding.n sight.n.03 sightseeing.n significance.n silence.n silicon.n silicone.n silk.n silt.n silver.n
    silverware.n simplicity.n sincerity.n singing.n skateboarding.n skating.n skepticism.n skiing.n skin.n.01
    slander.n slang.n slate.n.03 slaughter.n slavery.n sleep.n sleepiness.n sleet.n slime.n sludge.n slumber.n
    slush.n small_talk.n smallpox.n smog.n smoking.n smoothness.n smuggling.n snow.n snowboarding.n snowfall.n
    socialism.n society.n.01 sociology.n sod.n sodium.n softness.n software.n soil.n solace.n solidarity.n
    solitude.n sorcery.n soreness.n sorrow.n sound.n.03 sovereignty.n space.n.01 space.n.04 spam.n.02
    spanish.n.01 speculation.n speech.n.02 speech.n.04 speed.n.02 spelling.n spending.n spinach.n
    spirituality.n spit.n.02 spite.n splendor.n sponsorship.n spontaneity.n sportsmanship.n spring.n.01
    spyware.n stability.n stainless_steel.n stamina.n starch.n starvation.n statistics.n steel.n stiffness.n
    stillness.n stimulation.n stoicism.n stone.n.02 stone.n.03 storage.n strength.n stress.n strife.n
    string.n.01 stucco.n study.n.02 stuff.n stuffing.n stupidity.n subjectivity.n success.n.02 success.n.03
    sucrose.n suede.n suffering.n suffrage.n sulfur.n sulfuric_acid.n sulphur.n summer.n sumo.n sunburn.n
    superiority.n supervision.n supper.n support.n supremacy.n surfing.n surgery.n.01 surgery.n.04
    surprise.n.01 surrealism.n surveillance.n survival.n sushi.n suspense.n sustainability.n sustenance.n
    swahili.n swedish.n sweetness.n swimming.n symbolism.n symmetry.n sympathy.n syntax.n syphilis.n
    tableware.n tact.n taekwondo.n taoism.n tar.n taxation.n teaching.n teak.n teamwork.n technology.n
    tedium.n tenderness.n terminology.n terrain.n terror.n testimony.n testing.n testosterone.n tetanus.n
    theology.n therapy.n thermodynamics.n thickness.n thinking.n thirst.n thought.n.02 thought.n.03
    thread.n.01 timber.n time.n.02 time.n.05 tin.n.01 tiredness.n tissue.n.01 titanium.n tobacco.n toffee.n
    tofu.n tolerance.n topsoil.n torment.n torture.n totalitarianism.n toughness.n tourism.n toxicity.n
    trade.n.01 trade.n.03 traffic.n training.n tranquility.n transit.n transparency.n transport.n
    transportation.n trash.n travel.n treachery.n treasure.n.01 trigonometry.n trouble.n trust.n.02 trust.n.03
    trust.n.05 truth.n.02 truth.n.04 tuberculosis.n tubing.n tuition.n tungsten.n turbulence.n turf.n
    turkey.n.04 turkish.n turmoil.n tweed.n twilight.n typhoid.n typhus.n tyranny.n ugliness.n uncertainty.n
    underbrush.n undergrowth.n understanding.n.01 unease.n uneasiness.n unemployment.n unhappiness.n
    uniformity.n uniqueness.n unity.n unrest.n unwillingness.n upholstery.n upkeep.n uranium.n urbanization.n
    urgency.n urine.n usage.n usefulness.n utilization.n validity.n valor.n vanilla.n vanity.n vapor.n
    varnish.n veal.n vegetarianism.n vegetation.n velvet.n vengeance.n venison.n ventilation.n vertigo.n
    vietnamese.n.02 vigilance.n vigor.n vinyl.n violet.n.02 viscosity.n visibility.n vision.n.02 vitality.n
    vomit.n voting.n walking.n warfare.n warmth.n wasabi.n washing.n waste.n wastewater.n water_vapor.n wax.n
    wealth.n weaponry.n weariness.n weather.n weightlifting.n welfare.n well-being.n white.n.02 whiteness.n
    wickedness.n wifi.n wilderness.n wildlife.n willingness.n willpower.n wind.n.01 winter.n wire.n.01
    wiring.n wisdom.n wit.n.01 witchcraft.n womanhood.n wonder.n.01 wood.n.01 woodwork.n wool.n work.n.01
    work.n.03 work.n.04 work.n.05 workmanship.n worship.n worth.n wrath.n wreckage.n wrestling.n writing.n.01
    xenon.n yellow.n yoga.n youth.n.03 youth.n.04 zeal.n zen.n zinc.n zoology.n
