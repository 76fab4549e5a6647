# Noun senses that denote males or females; each covers the concepts below it, and the nearest wins.
categories:
  male: >
    abbot.n.01 bachelor.n.01 baron.n.01 baron.n.02 best_man.n.01 billy_goat.n.01 boar.n.02 boy.n.01 boy.n.02
    boy.n.03 boy_scout.n.01 boyfriend.n.01 brother-in-law.n.01 brother.n.01 brother.n.02 brother.n.04
    brother.n.05 buck.n.05 bull.n.01 butler.n.01 choirboy.n.01 cock.n.05 colt.n.01 count.n.03 cowboy.n.01
    czar.n.01 dad.n.01 drake.n.02 duke.n.01 duke.n.02 earl.n.01 emperor.n.01 father-in-law.n.01 father.n.01
    father.n.03 fellow.n.01 fiance.n.01 friar.n.01 gander.n.01 gelding.n.01 gentleman.n.01 gentleman.n.02
    godfather.n.01 godson.n.01 grandfather.n.01 grandson.n.01 great_grandfather.n.01 groom.n.01 groom.n.03
    guy.n.01 husband.n.01 king.n.01 knight.n.01 lad.n.02 lord.n.03 male.n.01 male.n.02 man.n.01 man.n.05
    manservant.n.01 monk.n.01 nephew.n.01 patriarch.n.01 patriarch.n.02 patriarch.n.03 patriarch.n.04
    peacock.n.02 pope.n.01 prince.n.01 ram.n.05 rooster.n.01 salesman.n.01 schoolboy.n.01 shah.n.01 sir.n.01
    sir.n.02 son-in-law.n.01 son.n.01 spokesman.n.01 stag.n.01 stag.n.02 stallion.n.01 stepbrother.n.01
    stepfather.n.01 stepson.n.01 sultan.n.01 tomcat.n.01 uncle.n.01 widower.n.01
  female: >
    abbess.n.01 actress.n.01 aunt.n.01 ballerina.n.01 barmaid.n.01 baroness.n.01 bitch.n.04 bride.n.01
    bride.n.03 bridesmaid.n.01 businesswoman.n.01 countess.n.01 countrywoman.n.01 countrywoman.n.02 cow.n.01
    cow.n.02 cowgirl.n.01 czarina.n.01 daughter-in-law.n.01 daughter.n.01 diva.n.01 doe.n.02 duchess.n.01
    empress.n.01 englishwoman.n.01 ewe.n.03 female.n.01 female.n.02 fiancee.n.01 filly.n.01 first_lady.n.01
    first_lady.n.02 frenchwoman.n.01 geisha.n.01 girl.n.01 girl.n.02 girl.n.03 girl.n.04 girl.n.05
    girl_scout.n.01 girlfriend.n.01 girlfriend.n.02 goddaughter.n.01 goddess.n.01 godmother.n.01
    governess.n.01 granddaughter.n.01 grandmother.n.01 great_grandmother.n.01 headmistress.n.01 heifer.n.01
    heiress.n.01 hen.n.01 hen.n.02 hen.n.04 heroine.n.01 heroine.n.02 horsewoman.n.01 hostess.n.01
    hostess.n.02 hostess.n.03 housewife.n.01 lady.n.01 lady.n.02 lady.n.03 landlady.n.01 lioness.n.01
    madam.n.02 maid.n.01 maid.n.02 mare.n.01 matriarch.n.01 matriarch.n.02 mermaid.n.01 mistress.n.01
    mistress.n.02 mistress.n.03 mom.n.01 mother-in-law.n.01 mother.n.01 mother.n.03 mother.n.04 nanny.n.01
    nanny.n.02 niece.n.01 nun.n.01 nymph.n.01 peahen.n.01 policewoman.n.01 priestess.n.01 princess.n.01
    prophetess.n.01 queen.n.01 queen.n.02 queen.n.03 queen.n.04 saleswoman.n.01 schoolgirl.n.01
    seamstress.n.01 sister-in-law.n.01 sister.n.01 sister.n.02 sister.n.03 sorceress.n.01 sow.n.01
    spinster.n.01 spokeswoman.n.01 stepdaughter.n.01 stepmother.n.01 stepsister.n.01 tigress.n.01 vixen.n.01
    vixen.n.02 waitress.n.01 widow.n.01 wife.n.01 witch.n.01 witch.n.02 witch.n.04 woman.n.01 woman.n.02
    woman.n.03
