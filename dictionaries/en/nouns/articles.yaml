# Nouns that take "the" by default, and nouns that drop their article after a preposition.
classes:
  the: >
    afterlife.n afternoon.n.01 alps.n amazon.n.03 american_civil_war.n american_revolution.n andes.n
    antarctic.n arctic.n.01 arctic_ocean.n army.n.01 atlantic.n atlantic_ocean.n atmosphere.n.03 bahamas.n
    balkans.n baltic.n baltic_sea.n bible.n.01 big_bang.n black_sea.n bottom.n.01 bottom.n.02 british_empire.n
    british_isles.n bronx.n bronze_age.n caribbean.n caspian_sea.n catholic_church.n church_of_england.n cia.n
    clergy.n cold_war.n.02 colosseum.n contrary.n.01 contrary.n.02 cosmos.n.01 country.n.04 countryside.n
    czech_republic.n danube.n daytime.n dead_sea.n democratic_party.n devil.n.01 dominican_republic.n
    earth.n.01 east.n.01 east.n.02 economy.n.01 eiffel_tower.n english_channel.n enlightenment.n.03
    environment.n.01 equator.n.01 eu.n european_union.n evening.n.01 far_east.n fbi.n first_world_war.n flu.n
    french_revolution.n future.n.01 gambia.n ganges.n gobi.n government.n.01 grand_canyon.n great_depression.n
    great_lakes.n great_wall.n great_wall_of_china.n ground.n.01 gulf_of_mexico.n himalayas.n holocaust.n.02
    holy_spirit.n horizon.n.01 house_of_commons.n house_of_lords.n house_of_representatives.n indian_ocean.n
    industrial_revolution.n inside.n.01 internet.n iron_age.n koran.n korean_war.n kremlin.n left.n.01
    limelight.n louvre.n mainland.n mainstream.n maldives.n meantime.n mediterranean.n mediterranean_sea.n
    messiah.n.02 middle.n.01 middle_ages.n middle_east.n midwest.n military.n milky_way.n mississippi.n.01
    mississippi_river.n moon.n.01 morning.n.01 navy.n.01 near_east.n netherlands.n new_testament.n nile.n
    north.n.03 north.n.04 north_pole.n north_sea.n northeast.n northern_hemisphere.n northwest.n ocean.n.01
    old_testament.n olympic_games.n olympics.n opposite.n.02 opposite.n.04 orient.n ottoman_empire.n
    outdoors.n outside.n.01 outskirts.n ozone_layer.n pacific.n pacific_ocean.n panama_canal.n parthenon.n
    past.n.01 pentagon.n.01 persian_gulf.n philippines.n police.n pope.n.01 present.n.01 press.n.02
    public.n.01 pyrenees.n quran.n rear.n.02 rear.n.03 red_cross.n red_sea.n reformation.n.02 remainder.n
    renaissance.n republican_party.n rest.n.01 rhine.n right.n.02 rockies.n rocky_mountains.n
    roman_catholic_church.n roman_empire.n sahara.n sahara_desert.n sea.n.01 sea_of_japan.n seaside.n
    second_world_war.n seine.n.01 senate.n.02 seychelles.n sky.n solar_system.n south.n.03 south.n.04
    south_pole.n southeast.n southern_hemisphere.n southwest.n soviet_union.n statue_of_liberty.n status_quo.n
    stock_market.n stone_age.n stratosphere.n suez_canal.n sun.n.01 supreme_court.n taj_mahal.n talmud.n
    ten_commandments.n thames.n top.n.01 top.n.02 torah.n tropics.n truth.n.01 truth.n.03 u.k..n u.s..n
    u.s.a..n uk.n un.n united_arab_emirates.n united_kingdom.n united_nations.n united_states.n
    united_states_of_america.n universe.n.01 urals.n us.n usa.n ussr.n vatican.n vicinity.n vietnam_war.n
    volga.n weather.n web.n.05 west.n.01 west.n.02 west_indies.n western_hemisphere.n white_house.n world.n.01
    world.n.04 world.n.05 world.n.07 world.n.08 world_bank.n world_cup.n world_health_organization.n
    world_series.n world_wide_web.n yangtze.n
  institution: >
    bed.n.01 bedtime.n camp.n.01 campus.n church.n.02 church.n.03 class.n.04 college.n congress.n.01
    court.n.01 dawn.n daybreak.n dinnertime.n dusk.n elementary_school.n graduate_school.n high_school.n
    home.n.01 home.n.02 home.n.03 jail.n junior_high_school.n kindergarten.n law_school.n lunchtime.n
    market.n.01 medical_school.n midday.n middle_school.n midnight.n night.n nightfall.n noon.n
    nursery_school.n office.n.04 parliament.n port.n.01 preschool.n primary_school.n prison.n school.n.01
    school.n.02 school.n.03 school.n.05 sundown.n sunrise.n sunset.n town.n.01 work.n.01 work.n.03 work.n.06
