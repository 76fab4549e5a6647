# Adjectives that Japanese picks by the noun they describe.
cooccurrence:
  theme:
    暑い: >-
      person.n.01 structure.n.01 weather.n.01 climate.n.01 day.n.01 day.n.04 night.n.01 morning.n.01 afternoon.n.01
      evening.n.01 summer.n.01 season.n.02 room.n.01 country.n.01 country.n.02 region.n.03 place.n.01 desert.n.01
    熱い: food.n.01 food.n.02 water.n.01 liquid.n.01 bath.n.01 artifact.n.01 body_part.n.01 sand.n.01
    寒い: >-
      person.n.01 structure.n.01 weather.n.01 climate.n.01 day.n.01 day.n.04 night.n.01 morning.n.01 evening.n.01 winter.n.01
      season.n.02 month.n.01 room.n.01 house.n.01 country.n.01 country.n.02 region.n.03 place.n.01
    冷たい: food.n.01 food.n.02 water.n.01 liquid.n.01 wind.n.01 air.n.01 rain.n.01 body_part.n.01 artifact.n.01
    涼しい: >-
      weather.n.01 climate.n.01 day.n.01 night.n.01 morning.n.01 evening.n.01 summer.n.01 season.n.02 room.n.01 place.n.01
      wind.n.01 air.n.01 shade.n.01
    暖かい: weather.n.01 climate.n.01 day.n.01 night.n.01 season.n.02 room.n.01 house.n.01 clothing.n.01 bedclothes.n.01 wind.n.01 air.n.01
    温かい: food.n.01 food.n.02 water.n.01 liquid.n.01 bath.n.01 body_part.n.01
    厚い: book.n.01 book.n.02 paper.n.01 wall.n.01 cloth.n.01 ice.n.01 board.n.02 cloud.n.02 clothing.n.01 lip.n.01 slice.n.02 layer.n.02
    太い: >-
      cord.n.01 rope.n.01 wire.n.01 cable.n.02 line.n.02 limb.n.01 finger.n.01 neck.n.01 trunk.n.01 pillar.n.04 stick.n.01
      branch.n.02 pipe.n.02 noodle.n.01 eyebrow.n.01
    細い: >-
      cord.n.01 rope.n.01 wire.n.01 cable.n.02 line.n.02 limb.n.01 finger.n.01 neck.n.01 waist.n.01 trunk.n.01 stick.n.01
      branch.n.02 needle.n.03 noodle.n.01 eyebrow.n.01 path.n.02
    濃い: coffee.n.01 tea.n.01 soup.n.01 sauce.n.01 fog.n.01 smoke.n.01 color.n.01 beard.n.01 makeup.n.01 taste.n.01
    薄い: book.n.01 book.n.02 paper.n.01 wall.n.01 cloth.n.01 ice.n.01 board.n.02 clothing.n.01 slice.n.02 soup.n.01 air.n.01
    激しい: >-
      rain.n.01 snow.n.01 storm.n.01 traffic.n.01 pain.n.01 fight.n.02 battle.n.01 competition.n.01 competition.n.03
      exercise.n.01 wind.n.01
    やせる: person.n.01 animal.n.01
    背が高い: person.n.01
    背が低い: person.n.01
    小柄: woman.n.01 man.n.01
    青@green: traffic_light.n.01
    青い@green: grass.n.01 apple.n.01
    多い: amount.n.01 amount.n.03 number.n.01 population.n.01 population.n.04 quantity.n.01 rainfall.n.01
    少ない: amount.n.01 amount.n.03 number.n.01 population.n.01 population.n.04 quantity.n.01 rainfall.n.01 traffic.n.01
    広い: room.n.01 house.n.01 apartment.n.01 garden.n.01 park.n.02 field.n.01 area.n.01 space.n.02 lake.n.01 office.n.01 yard.n.02
    狭い: room.n.01 apartment.n.01 garden.n.01 space.n.02 office.n.01 yard.n.02 road.n.01 street.n.01
    大きい: voice.n.01 voice.n.02 sound.n.01 noise.n.01 difference.n.01 influence.n.01 success.n.01 loss.n.01 damage.n.01
    速い: speed.n.01 speed.n.02
    遅い: speed.n.01 speed.n.02
    安い: price.n.01 price.n.02 cost.n.01 salary.n.01 wage.n.01 rent.n.01 fare.n.02
    強い: wind.n.01 drug.n.01
    弱い: rain.n.01 snow.n.01 wind.n.01
    重い: illness.n.01 injury.n.01 punishment.n.01 tax.n.01 responsibility.n.01
    厳しい: winter.n.01 climate.n.01 weather.n.01 cold.n.02 criticism.n.01
    丈夫: rope.n.01 cloth.n.01 furniture.n.01 container.n.01
    幼い: child.n.01 child.n.02 baby.n.01
    おいしい: food.n.01 food.n.02 meal.n.01
    まずい: food.n.01 food.n.02 meal.n.01
    大切: friend.n.01 family.n.01 memory.n.01
    良い: weather.n.01 day.n.01 idea.n.01
    優しい: person.n.01
    うれしい: news.n.01
    楽しい: time.n.02 party.n.04 journey.n.01 vacation.n.01 holiday.n.02 evening.n.01 conversation.n.01
    興味深い: fact.n.01 result.n.01 question.n.02 phenomenon.n.01
    平等: right.n.01 opportunity.n.01 society.n.01
    密接: relation.n.01 relationship.n.01 relationship.n.02 cooperation.n.01
    枯れる: plant.n.02 leaf.n.01 flower.n.02
    澄む: water.n.01 air.n.01 eye.n.01
    割れる: glass.n.01 glass.n.02 window.n.01 windowpane.n.01 mirror.n.01 crockery.n.01 egg.n.02 vase.n.01 bottle.n.01
    折れる: bone.n.01 limb.n.01 branch.n.02 stick.n.01 tooth.n.01 pencil.n.01
    空く: seat.n.01 seat.n.03 room.n.01 house.n.01 apartment.n.01
    乾燥する: air.n.01 climate.n.01 skin.n.01 weather.n.01 region.n.03
    ざらざらする: skin.n.01 surface.n.01 hand.n.01 tongue.n.01
    膨大: amount.n.03 number.n.01 quantity.n.01 information.n.01 data.n.01
    莫大: amount.n.01 money.n.01 cost.n.01 debt.n.02 profit.n.01 wealth.n.03 loss.n.01 damage.n.01
    豊か: country.n.01 society.n.01 region.n.03
    手頃: price.n.01 price.n.02 cost.n.01
    民間: company.n.01 enterprise.n.02 sector.n.02 investment.n.01
    私立: school.n.01 university.n.03 college.n.02 hospital.n.01
    自立する: person.n.01
    元気: person.n.01
    優秀: person.n.01
    親切: person.n.01
    礼儀正しい: person.n.01
    頭が良い: person.n.01
    どう猛: animal.n.01
    雌: animal.n.01
    雄: animal.n.01
    緩やか: slope.n.01 curve.n.01
    まろやか: taste.n.01 flavor.n.02 cheese.n.01 coffee.n.01
    在来: plant.n.02 animal.n.01 species.n.01
    引退する: athlete.n.01 politician.n.01 actor.n.01
    誇らしい: moment.n.01 day.n.01 smile.n.01
    相性が良い: couple.n.02 person.n.01
    見つからない: artifact.n.01 file.n.01 document.n.01
    こわばる: muscle.n.01 face.n.01 smile.n.01 body_part.n.01
    金色: hair.n.01
    縮れる: hair.n.01
    炒める: vegetable.n.01 rice.n.01 noodle.n.01
    沸かす: water.n.01
    録音される: music.n.01 voice.n.02 conversation.n.01
    携帯: telephone.n.01
    インスタント: coffee.n.01 soup.n.01 noodle.n.01
    日当たりが良い: room.n.01 house.n.01 garden.n.01 place.n.01
    陽気: person.n.01 disposition.n.01 personality.n.01
    年間: income.n.01 budget.n.02 cost.n.01 rainfall.n.01
    政治: system.n.02 reform.n.01 crisis.n.01 activity.n.01
    国際: conference.n.01 organization.n.01 law.n.01 airport.n.01 society.n.01 trade.n.01 market.n.01 cooperation.n.01
    経済: growth.n.02 growth.n.03 policy.n.01 policy.n.02 crisis.n.01 sanction.n.02 system.n.02 reform.n.01 development.n.01 activity.n.01
    社会: problem.n.01 system.n.02 science.n.01
    軍事: base.n.01 operation.n.03 action.n.01 power.n.01 technology.n.01
    金融: crisis.n.01 market.n.01 institution.n.01 system.n.02 policy.n.01 policy.n.02
    化学: reaction.n.01 weapon.n.01 industry.n.02 substance.n.01 fertilizer.n.01
    医学: research.n.01 knowledge.n.01 student.n.01 book.n.01
    日本人: person.n.01
    日本語: word.n.01 book.n.01 sentence.n.01 grammar.n.01 dictionary.n.01
    中国人: person.n.01
    中国語: word.n.01 book.n.01 sentence.n.01 grammar.n.01 dictionary.n.01
    新鮮: air.n.01
    清潔: towel.n.01 bedclothes.n.01 underwear.n.01
    妥当: argument.n.01 conclusion.n.01 criticism.n.01
    都合が良い: time.n.02 day.n.01 date.n.01
    前向き: attitude.n.01 person.n.01 thinking.n.01
