# Numerals. Tisíc, milion and miliarda decline as nouns, and are nouns.

# Cardinal
jeden	jeden
nejeden	jeden
jedny	jedny
dva	dva
oba	dva
tři	tři
čtyři	čtyři
pět	pět
šest	pět
sedm	pět
osm	pět
devět	pět	main=devít
deset	pět	...P[2367]+=desíti/1
jedenáct	pět
dvanáct	pět
třináct	pět
čtrnáct	pět
patnáct	pět
šestnáct	pět
sedmnáct	pět
osmnáct	pět
devatenáct	pět
dvacet	pět
třicet	pět
čtyřicet	pět
padesát	pět
šedesát	pět
sedmdesát	pět
osmdesát	pět
devadesát	pět
jednadvacet	pět
dvaadvacet	pět
třiadvacet	pět
čtyřiadvacet	pět
pětadvacet	pět
šestadvacet	pět
sedmadvacet	pět
osmadvacet	pět
devětadvacet	pět
jednatřicet	pět
dvaatřicet	pět
třiatřicet	pět
čtyřiatřicet	pět
pětatřicet	pět
šestatřicet	pět
sedmatřicet	pět
osmatřicet	pět
devětatřicet	pět
jednačtyřicet	pět
dvaačtyřicet	pět
třiačtyřicet	pět
čtyřiačtyřicet	pět
pětačtyřicet	pět
šestačtyřicet	pět
sedmačtyřicet	pět
osmačtyřicet	pět
devětačtyřicet	pět
jednapadesát	pět
dvaapadesát	pět
třiapadesát	pět
čtyřiapadesát	pět
pětapadesát	pět
šestapadesát	pět
sedmapadesát	pět
osmapadesát	pět
devětapadesát	pět
jednašedesát	pět
dvaašedesát	pět
třiašedesát	pět
čtyřiašedesát	pět
pětašedesát	pět
šestašedesát	pět
sedmašedesát	pět
osmašedesát	pět
devětašedesát	pět
jednasedmdesát	pět
dvaasedmdesát	pět
třiasedmdesát	pět
čtyřiasedmdesát	pět
pětasedmdesát	pět
šestasedmdesát	pět
sedmasedmdesát	pět
osmasedmdesát	pět
devětasedmdesát	pět
jednaosmdesát	pět
dvaaosmdesát	pět
třiaosmdesát	pět
čtyřiaosmdesát	pět
pětaosmdesát	pět
šestaosmdesát	pět
sedmaosmdesát	pět
osmaosmdesát	pět
devětaosmdesát	pět
jednadevadesát	pět
dvaadevadesát	pět
třiadevadesát	pět
čtyřiadevadesát	pět
pětadevadesát	pět
šestadevadesát	pět
sedmadevadesát	pět
osmadevadesát	pět
devětadevadesát	pět
sto-1	pět	...[SP]=none ClXS[14]=sto ClXS2=sta ClXS[36]=stu ClXS7=stem ClXP[14]=sta,stě/1 ClXP2=set ClXP3=stům ClXP6=stech ClXP7=sty
tisíc-1	pět	...[SP]=none ClXS[124]=tisíc

# Ordinal
první	první
třetí	první
tisící	první
dvoutisící	první
desetitisící	první
nultý	pátý
prvý	pátý
druhý	pátý
čtvrtý	pátý
pátý	pátý
šestý	pátý
sedmý	pátý
osmý	pátý
devátý	pátý
desátý	pátý
jedenáctý	pátý
dvanáctý	pátý
třináctý	pátý
čtrnáctý	pátý
patnáctý	pátý
šestnáctý	pátý
sedmnáctý	pátý
osmnáctý	pátý
devatenáctý	pátý
dvacátý	pátý
třicátý	pátý
čtyřicátý	pátý
padesátý	pátý
šedesátý	pátý
sedmdesátý	pátý
osmdesátý	pátý
devadesátý	pátý
jednadvacátý	pátý
dvaadvacátý	pátý
třiadvacátý	pátý
čtyřiadvacátý	pátý
pětadvacátý	pátý
šestadvacátý	pátý
sedmadvacátý	pátý
osmadvacátý	pátý
devětadvacátý	pátý
jednatřicátý	pátý
dvaatřicátý	pátý
třiatřicátý	pátý
čtyřiatřicátý	pátý
pětatřicátý	pátý
šestatřicátý	pátý
sedmatřicátý	pátý
osmatřicátý	pátý
devětatřicátý	pátý
jednačtyřicátý	pátý
dvaačtyřicátý	pátý
třiačtyřicátý	pátý
čtyřiačtyřicátý	pátý
pětačtyřicátý	pátý
šestačtyřicátý	pátý
sedmačtyřicátý	pátý
osmačtyřicátý	pátý
devětačtyřicátý	pátý
jednapadesátý	pátý
dvaapadesátý	pátý
třiapadesátý	pátý
čtyřiapadesátý	pátý
pětapadesátý	pátý
šestapadesátý	pátý
sedmapadesátý	pátý
osmapadesátý	pátý
devětapadesátý	pátý
jednašedesátý	pátý
dvaašedesátý	pátý
třiašedesátý	pátý
čtyřiašedesátý	pátý
pětašedesátý	pátý
šestašedesátý	pátý
sedmašedesátý	pátý
osmašedesátý	pátý
devětašedesátý	pátý
jednasedmdesátý	pátý
dvaasedmdesátý	pátý
třiasedmdesátý	pátý
čtyřiasedmdesátý	pátý
pětasedmdesátý	pátý
šestasedmdesátý	pátý
sedmasedmdesátý	pátý
osmasedmdesátý	pátý
devětasedmdesátý	pátý
jednaosmdesátý	pátý
dvaaosmdesátý	pátý
třiaosmdesátý	pátý
čtyřiaosmdesátý	pátý
pětaosmdesátý	pátý
šestaosmdesátý	pátý
sedmaosmdesátý	pátý
osmaosmdesátý	pátý
devětaosmdesátý	pátý
jednadevadesátý	pátý
dvaadevadesátý	pátý
třiadevadesátý	pátý
čtyřiadevadesátý	pátý
pětadevadesátý	pátý
šestadevadesátý	pátý
sedmadevadesátý	pátý
osmadevadesátý	pátý
devětadevadesátý	pátý
stý	pátý
dvoustý	pátý
třístý	pátý
čtyřstý	pátý
pětistý	pátý
šestistý	pátý
sedmistý	pátý
osmistý	pátý
devítistý	pátý
miliontý	pátý
milióntý	pátý
miliardtý	pátý

# Kinds and sets
dvojí	dvojí
obojí	dvojí
trojí	dvojí
dvoje	dvoje
oboje	dvoje
troje	dvoje
čtverý	čtverý
paterý	čtverý
šesterý	čtverý
sedmerý	čtverý
osmerý	čtverý
devaterý	čtverý
desaterý	čtverý
jedenácterý	čtverý
dvanácterý	čtverý
třinácterý	čtverý
čtrnácterý	čtverý
patnácterý	čtverý
šestnácterý	čtverý
sedmnácterý	čtverý
osmnácterý	čtverý
devatenácterý	čtverý
dvacaterý	čtverý
třicaterý	čtverý
čtyřicaterý	čtverý
padesáterý	čtverý
sterý	čtverý
tisícerý	čtverý
několikerý	čtverý
kolikerý	čtverý
tolikerý	čtverý
čtvery	čtvery
patery	čtvery
šestery	čtvery
sedmery	čtvery
osmery	čtvery
devatery	čtvery
desatery	čtvery
jedenáctery	čtvery
dvanáctery	čtvery
třináctery	čtvery
čtrnáctery	čtvery
patnáctery	čtvery
šestnáctery	čtvery
sedmnáctery	čtvery
osmnáctery	čtvery
devatenáctery	čtvery
dvacatery	čtvery
třicatery	čtvery
čtyřicatery	čtvery
padesátery	čtvery
stery	čtvery
tisícery	čtvery
několikery	čtvery
kolikery	čtvery
tolikery	čtvery
čtvero	čtvero
patero	čtvero
šestero	čtvero
sedmero	čtvero
osmero	čtvero
devatero	čtvero
desatero	čtvero
jedenáctero	čtvero
dvanáctero	čtvero
třináctero	čtvero
čtrnáctero	čtvero
patnáctero	čtvero
šestnáctero	čtvero
sedmnáctero	čtvero
osmnáctero	čtvero
devatenáctero	čtvero
dvacatero	čtvero
třicatero	čtvero
čtyřicatero	čtvero
padesátero	čtvero
stero	čtvero
tisícero	čtvero
několikero	čtvero
kolikero	čtvero
tolikero	čtvero
vícero	čtvero

# Fractions
třetina	třetina
čtvrtina	třetina
pětina	třetina
šestina	třetina
sedmina	třetina
osmina	třetina
devítina	třetina
desetina	třetina
jedenáctina	třetina
dvanáctina	třetina
třináctina	třetina
čtrnáctina	třetina
patnáctina	třetina
šestnáctina	třetina
sedmnáctina	třetina
osmnáctina	třetina
devatenáctina	třetina
dvacetina	třetina
třicetina	třetina
čtyřicetina	třetina
padesátina	třetina
šedesátina	třetina
sedmdesátina	třetina
osmdesátina	třetina
devadesátina	třetina
setina	třetina
tisícina	třetina
desetitisícina	třetina
miliontina	třetina
miliardtina	třetina
dvaatřicetina	třetina

# Indefinite and interrogative
několik	několik
tolik	několik
bůhvíkolik	několik
kdovíkolik	několik
mnoho	mnoho
nemnoho	mnoho
přemnoho	mnoho
málo-1	mnoho	....2=mála ....[36]=málu ....7=málem
pár-1	několik	....[2367]=pár
kolik	kolik
kolikátý	kolikátý
několikátý	několikátý
tolikátý	několikátý

# Times
jednou	dvakrát
jedenkrát	dvakrát+bookish-e
jedinkrát	dvakrát+bookish-e
dvakrát	dvakrát+bookish-e
třikrát	dvakrát+bookish-e
čtyřikrát	dvakrát+bookish-e
pětkrát	dvakrát+bookish-e
šestkrát	dvakrát+bookish-e
sedmkrát	dvakrát+bookish-e
osmkrát	dvakrát+bookish-e
devětkrát	dvakrát+bookish-e
desetkrát	dvakrát+bookish-e
jedenáctkrát	dvakrát+bookish-e
dvanáctkrát	dvakrát+bookish-e
třináctkrát	dvakrát+bookish-e
čtrnáctkrát	dvakrát+bookish-e
patnáctkrát	dvakrát+bookish-e
šestnáctkrát	dvakrát+bookish-e
sedmnáctkrát	dvakrát+bookish-e
osmnáctkrát	dvakrát+bookish-e
devatenáctkrát	dvakrát+bookish-e
dvacetkrát	dvakrát+bookish-e
třicetkrát	dvakrát+bookish-e
čtyřicetkrát	dvakrát+bookish-e
padesátkrát	dvakrát+bookish-e
šedesátkrát	dvakrát+bookish-e
sedmdesátkrát	dvakrát+bookish-e
osmdesátkrát	dvakrát+bookish-e
devadesátkrát	dvakrát+bookish-e
stokrát	dvakrát+bookish-e
tisíckrát	dvakrát+bookish-e
jednadvacetkrát	dvakrát
dvaadvacetkrát	dvakrát
třiadvacetkrát	dvakrát
čtyřiadvacetkrát	dvakrát
pětadvacetkrát	dvakrát
šestadvacetkrát	dvakrát
sedmadvacetkrát	dvakrát
osmadvacetkrát	dvakrát
devětadvacetkrát	dvakrát
jednatřicetkrát	dvakrát
dvaatřicetkrát	dvakrát
třiatřicetkrát	dvakrát
čtyřiatřicetkrát	dvakrát
pětatřicetkrát	dvakrát
šestatřicetkrát	dvakrát
sedmatřicetkrát	dvakrát
osmatřicetkrát	dvakrát
devětatřicetkrát	dvakrát
jednačtyřicetkrát	dvakrát
dvaačtyřicetkrát	dvakrát
třiačtyřicetkrát	dvakrát
čtyřiačtyřicetkrát	dvakrát
pětačtyřicetkrát	dvakrát
šestačtyřicetkrát	dvakrát
sedmačtyřicetkrát	dvakrát
osmačtyřicetkrát	dvakrát
devětačtyřicetkrát	dvakrát
jednapadesátkrát	dvakrát
dvaapadesátkrát	dvakrát
třiapadesátkrát	dvakrát
čtyřiapadesátkrát	dvakrát
pětapadesátkrát	dvakrát
šestapadesátkrát	dvakrát
sedmapadesátkrát	dvakrát
osmapadesátkrát	dvakrát
devětapadesátkrát	dvakrát
jednašedesátkrát	dvakrát
dvaašedesátkrát	dvakrát
třiašedesátkrát	dvakrát
čtyřiašedesátkrát	dvakrát
pětašedesátkrát	dvakrát
šestašedesátkrát	dvakrát
sedmašedesátkrát	dvakrát
osmašedesátkrát	dvakrát
devětašedesátkrát	dvakrát
jednasedmdesátkrát	dvakrát
dvaasedmdesátkrát	dvakrát
třiasedmdesátkrát	dvakrát
čtyřiasedmdesátkrát	dvakrát
pětasedmdesátkrát	dvakrát
šestasedmdesátkrát	dvakrát
sedmasedmdesátkrát	dvakrát
osmasedmdesátkrát	dvakrát
devětasedmdesátkrát	dvakrát
jednaosmdesátkrát	dvakrát
dvaaosmdesátkrát	dvakrát
třiaosmdesátkrát	dvakrát
čtyřiaosmdesátkrát	dvakrát
pětaosmdesátkrát	dvakrát
šestaosmdesátkrát	dvakrát
sedmaosmdesátkrát	dvakrát
osmaosmdesátkrát	dvakrát
devětaosmdesátkrát	dvakrát
jednadevadesátkrát	dvakrát
dvaadevadesátkrát	dvakrát
třiadevadesátkrát	dvakrát
čtyřiadevadesátkrát	dvakrát
pětadevadesátkrát	dvakrát
šestadevadesátkrát	dvakrát
sedmadevadesátkrát	dvakrát
osmadevadesátkrát	dvakrát
devětadevadesátkrát	dvakrát
nulakrát	dvakrát
půlkrát	dvakrát
jedenapůlkrát	dvakrát
dvaapůlkrát	dvakrát
třiapůlkrát	dvakrát
dvěstěkrát	dvakrát
třistakrát	dvakrát
čtyřistakrát	dvakrát
pětsetkrát	dvakrát
desettisíckrát	dvakrát
stotisíckrát	dvakrát
milionkrát	dvakrát
miliónkrát	dvakrát
miliardkrát	dvakrát
bilionkrát	dvakrát
obakrát	dvakrát
poprvé	dvakrát
podruhé	dvakrát
potřetí	dvakrát
počtvrté	dvakrát
popáté	dvakrát
pošesté	dvakrát
posedmé	dvakrát
poosmé	dvakrát
podeváté	dvakrát
podesáté	dvakrát
pojedenácté	dvakrát
podvanácté	dvakrát
potřinácté	dvakrát
počtrnácté	dvakrát
popatnácté	dvakrát
pošestnácté	dvakrát
posedmnácté	dvakrát
poosmnácté	dvakrát
podevatenácté	dvakrát
podvacáté	dvakrát
potřicáté	dvakrát
počtyřicáté	dvakrát
popadesáté	dvakrát
pošedesáté	dvakrát
posedmdesáté	dvakrát
poosmdesáté	dvakrát
podevadesáté	dvakrát
posté	dvakrát
potisící	dvakrát
několikrát	několikrát+bookish-e
mnohokrát	několikrát+bookish-e
tolikrát	několikrát+bookish-e
vícekrát	několikrát+bookish-e
párkrát	několikrát+bookish-e
nesčetněkrát	několikrát+bookish-e
mockrát	několikrát
víckrát	několikrát
málokrát	několikrát
hodněkrát	několikrát
méněkrát	několikrát
nejednou	několikrát
nekonečněkrát	několikrát
poněkolikáté	několikrát
kolikrát	kolikrát+bookish-e
pokolikáté	kolikrát

# Written as one word, as on a cheque. Longer ones are compounds of these: see compounds.heads.
dvacetjedna	pět	...P[2367]=dvacetijedna
dvacetdva	pět	...P[2367]=none	...P2=dvacetidvou
dvacettři	pět	...P[2367]=none	...P2=dvacetitří
dvacetčtyři	pět	...P[2367]=none	...P2=dvacetičtyř
dvacetpět	pět	...P[2367]=dvacetipěti
dvacetšest	pět	...P[2367]=dvacetišesti
dvacetsedm	pět	...P[2367]=dvacetisedmi
dvacetosm	pět	...P[2367]=dvacetiosmi
dvacetdevět	pět	...P[2367]=dvacetidevíti
jedenadvacet	pět
třicetjedna	pět	...P[2367]=třicetijedna
třicetdva	pět	...P[2367]=none	...P2=třicetidvou
třicettři	pět	...P[2367]=none	...P2=třicetitří
třicetčtyři	pět	...P[2367]=none	...P2=třicetičtyř
třicetpět	pět	...P[2367]=třicetipěti
třicetšest	pět	...P[2367]=třicetišesti
třicetsedm	pět	...P[2367]=třicetisedmi
třicetosm	pět	...P[2367]=třicetiosmi
třicetdevět	pět	...P[2367]=třicetidevíti
jedenatřicet	pět
čtyřicetjedna	pět	...P[2367]=čtyřicetijedna
čtyřicetdva	pět	...P[2367]=none	...P2=čtyřicetidvou
čtyřicettři	pět	...P[2367]=none	...P2=čtyřicetitří
čtyřicetčtyři	pět	...P[2367]=none	...P2=čtyřicetičtyř
čtyřicetpět	pět	...P[2367]=čtyřicetipěti
čtyřicetšest	pět	...P[2367]=čtyřicetišesti
čtyřicetsedm	pět	...P[2367]=čtyřicetisedmi
čtyřicetosm	pět	...P[2367]=čtyřicetiosmi
čtyřicetdevět	pět	...P[2367]=čtyřicetidevíti
jedenačtyřicet	pět
padesátjedna	pět	...P[2367]=padesátijedna
padesátdva	pět	...P[2367]=none	...P2=padesátidvou
padesáttři	pět	...P[2367]=none	...P2=padesátitří
padesátčtyři	pět	...P[2367]=none	...P2=padesátičtyř
padesátpět	pět	...P[2367]=padesátipěti
padesátšest	pět	...P[2367]=padesátišesti
padesátsedm	pět	...P[2367]=padesátisedmi
padesátosm	pět	...P[2367]=padesátiosmi
padesátdevět	pět	...P[2367]=padesátidevíti
jedenapadesát	pět
šedesátjedna	pět	...P[2367]=šedesátijedna
šedesátdva	pět	...P[2367]=none	...P2=šedesátidvou
šedesáttři	pět	...P[2367]=none	...P2=šedesátitří
šedesátčtyři	pět	...P[2367]=none	...P2=šedesátičtyř
šedesátpět	pět	...P[2367]=šedesátipěti
šedesátšest	pět	...P[2367]=šedesátišesti
šedesátsedm	pět	...P[2367]=šedesátisedmi
šedesátosm	pět	...P[2367]=šedesátiosmi
šedesátdevět	pět	...P[2367]=šedesátidevíti
jedenašedesát	pět
sedmdesátjedna	pět	...P[2367]=sedmdesátijedna
sedmdesátdva	pět	...P[2367]=none	...P2=sedmdesátidvou
sedmdesáttři	pět	...P[2367]=none	...P2=sedmdesátitří
sedmdesátčtyři	pět	...P[2367]=none	...P2=sedmdesátičtyř
sedmdesátpět	pět	...P[2367]=sedmdesátipěti
sedmdesátšest	pět	...P[2367]=sedmdesátišesti
sedmdesátsedm	pět	...P[2367]=sedmdesátisedmi
sedmdesátosm	pět	...P[2367]=sedmdesátiosmi
sedmdesátdevět	pět	...P[2367]=sedmdesátidevíti
jedenasedmdesát	pět
osmdesátjedna	pět	...P[2367]=osmdesátijedna
osmdesátdva	pět	...P[2367]=none	...P2=osmdesátidvou
osmdesáttři	pět	...P[2367]=none	...P2=osmdesátitří
osmdesátčtyři	pět	...P[2367]=none	...P2=osmdesátičtyř
osmdesátpět	pět	...P[2367]=osmdesátipěti
osmdesátšest	pět	...P[2367]=osmdesátišesti
osmdesátsedm	pět	...P[2367]=osmdesátisedmi
osmdesátosm	pět	...P[2367]=osmdesátiosmi
osmdesátdevět	pět	...P[2367]=osmdesátidevíti
jedenaosmdesát	pět
devadesátjedna	pět	...P[2367]=devadesátijedna
devadesátdva	pět	...P[2367]=none	...P2=devadesátidvou
devadesáttři	pět	...P[2367]=none	...P2=devadesátitří
devadesátčtyři	pět	...P[2367]=none	...P2=devadesátičtyř
devadesátpět	pět	...P[2367]=devadesátipěti
devadesátšest	pět	...P[2367]=devadesátišesti
devadesátsedm	pět	...P[2367]=devadesátisedmi
devadesátosm	pět	...P[2367]=devadesátiosmi
devadesátdevět	pět	...P[2367]=devadesátidevíti
jedenadevadesát	pět
jednosto	pět	...P[2367]=none
dvěstě	pět	...P[2367]=none	...P2=dvouset
třista	pět	...P[2367]=none	...P2=tříset
čtyřista	pět	...P[2367]=none	...P2=čtyřset
pětset	pět	...P[2367]=none	...P2=pětiset
šestset	pět	...P[2367]=none	...P2=šestiset
sedmset	pět	...P[2367]=none	...P2=sedmiset
osmset	pět	...P[2367]=none	...P2=osmiset
devětset	pět	...P[2367]=none	...P2=devítiset
jedentisíc	pět	...P[2367]=none
dvatisíce	pět	...P[2367]=none	...P2=dvoutisíc
třitisíce	pět	...P[2367]=none	...P2=třítisíc
čtyřitisíce	pět	...P[2367]=none	...P2=čtyřtisíc
pěttisíc	pět	...P[2367]=none	...P2=pětitisíc
šesttisíc	pět	...P[2367]=none	...P2=šestitisíc
sedmtisíc	pět	...P[2367]=none	...P2=sedmitisíc
osmtisíc	pět	...P[2367]=none	...P2=osmitisíc
devěttisíc	pět	...P[2367]=none	...P2=devítitisíc
desettisíc	pět	...P[2367]=none	...P2=desetitisíc
stotisíc	pět	...P[2367]=none
jedenmilion	pět	...P[2367]=none
dvamiliony	pět	...P[2367]=none
třimiliony	pět	...P[2367]=none
čtyřimiliony	pět	...P[2367]=none
pětmilionů	pět	...P[2367]=none
šestmilionů	pět	...P[2367]=none
sedmmilionů	pět	...P[2367]=none
osmmilionů	pět	...P[2367]=none
devětmilionů	pět	...P[2367]=none
desetmilionů	pět	...P[2367]=none
třítisící	první
čtyřtisící	první
pětitisící	první
stotisící	první
biliontý	pátý
