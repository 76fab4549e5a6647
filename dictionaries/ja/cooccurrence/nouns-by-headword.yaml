# Pairs that hold for one English noun alone.
cooccurrence:
  modifier:
    アドレス@address: email.n.01 server.n.03 memory.n.04 web_site.n.01
    政権@administration: new.a.01 previous.a.01 current.a.01 former.a.01 former.a.02
    当局@authority: local.a.01 local.a.02 federal.a.01 federal.a.02 tax.n.01 health.n.01
    セル@cell: table.n.01 spreadsheet.n.01
    文字@character: special.a.01 invalid.a.02 numeric.a.02
    容疑@charge: criminal.a.01 criminal.a.02 criminal.a.03 crime.n.01 fraud.n.01 murder.n.01
    需要@demand: global.a.01 domestic.a.01 consumer.n.01 energy.n.01 market.n.01
    グラス@glass: wine.n.01 empty.a.01 full.a.01
    履歴@history: browser.n.02 search.n.01 order.n.13 purchase.n.01
    生活@life: everyday.a.01 everyday.a.03 daily.a.01 private.a.01 modern.a.01 urban.a.01 school.n.01 city.n.01 family.n.01 student.n.01
    作戦@operation: military.a.01 military.a.02 military.a.03 rescue.n.01 police.n.01
    操作@operation: file.n.90 computer.n.01 database.n.01 manual.a.01
    順@order: alphabetical.a.02 chronological.a.01
    政党@party: political.a.01 political.a.02 ruling.a.01 conservative.a.01
    業績@performance: financial.a.01 economic.a.01
    投稿@post: blog.n.01 social_media.n.90
    権力@power: political.a.01 political.a.02 absolute.a.01 royal.a.01
    電力@power: electric.a.01 electrical.a.01 electrical.a.02 solar.a.01 nuclear.a.01 nuclear.a.02
    社長@president: company.n.01 firm.n.01 corporation.n.01
    任期@term: presidential.a.01 second.a.01
  possessor:
    アドレス@address: email.n.01 server.n.03 web_site.n.01
    業務@operation: company.n.01 firm.n.01 organization.n.01
    注文@order: customer.n.01
    業績@performance: company.n.01 firm.n.01
    性能@performance: machine.n.01 software.n.01 system.n.01 computer.n.01 engine.n.01
    社長@president: company.n.01 firm.n.01 corporation.n.01 enterprise.n.02 bank.n.02
    学長@president: university.n.02 college.n.02
    任期@term: president.n.03 politician.n.01 head_of_state.n.01 official.n.01
