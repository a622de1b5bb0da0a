# Common words that the dictionary lacks, or has too few forms of. Model-labelled.

# Persons
bifľoš	chlap
biznismen	chlap
dídžej	chlap
drič	chlap
drsňák	chlap
eskimák	chlap
feťák	chlap
hobit	chlap
komplic	chlap
kurfirst	chlap
nefajčiar	chlap
nestor	chlap
pisálek	chlap
predškolák	chlap
puberťák	chlap
trol	chlap
tvrďas	chlap
vegán	chlap
vicekráľ	chlap
športiak	chlap
škodovák	chlap
chiropraktik	chlap
admin	chlap
arcikňaz	chlap
spolurodák	chlap
heraldik	chlap
bronchitik	chlap
pretorián	chlap
nenávistník	chlap
kameňosochár	chlap
kombinátor	chlap
kompilátor	chlap
afrikán	chlap
avatar	chlap
bazilisk	chlap
papiernik	chlap
markgróf	chlap+ovia
blb	chlap+ovia
zmrd	chlap+ovia
mogul	chlap+ovia
šáhinšáh	chlap+ovia
foter	chlap+drop
ťažkoodenec	chlap+drop
skrachovanec	chlap+drop
miešanec	chlap+drop
zanietenec	chlap+drop
nedotklivec	chlap+drop
vzduchoplavec	chlap+drop
blbček	chlap+drop+ovia
prapredok	chlap+drop+ovia
týpek	chlap+drop+ovia
zlodejíček	chlap+drop+ovia
bubeníček	chlap+drop+ovia
sparťan	chlap+ia
väzniteľ	chlap+ia
veľkochovateľ	chlap+ia
zhodnocovateľ	chlap+ia
exorcista	hrdina+i
islamista	hrdina+i
šiita	hrdina+i
táborita	hrdina+i
budha	hrdina
autodopravca	hrdina
mierotvorca	hrdina
normotvorca	hrdina
odvozca	hrdina
prenájomca	hrdina
veľkovýrobca	hrdina
záchranca	hrdina
zhubca	hrdina
strojca	hrdina
pradedko	dedo
prastrýko	dedo
torero	dedo
hidalgo	dedo
gaučo	dedo
tatíčko	dedo
oci	kuli
nezamestnaný	hlavný
podozrivý	hlavný
radný	hlavný
preživší	krajčí
krídelník	chlap
šiit	chlap
ostrostrelec	chlap+drop
prvolezec	chlap+drop
chorý	hlavný

# Animals
chrt	had	plural=inanimate
krt	had	plural=inanimate
bulmastif	had	plural=inanimate
mastodont	had	plural=inanimate
luniak	had	plural=inanimate
hrdopysk	had	plural=inanimate
kuvičok	had+drop	plural=inanimate
kalmár	medveď	plural=inanimate
potkaniar	medveď	plural=inanimate
daniel	medveď	plural=inanimate
uškatec	medveď+drop	plural=inanimate
vráskavec	medveď+drop	plural=inanimate
škorec	medveď+drop	plural=inanimate
článkonožec	medveď+drop	plural=inanimate

# Masculine things
akvapark	dub+gen-u
alias	dub+gen-u
alt	dub+gen-u
basket	dub+gen-u
benefit	dub+gen-u
betlehem	dub+gen-u
brest	dub+gen-u
cloud	dub+gen-u
comeback	dub+gen-u
covid	dub+gen-u
cyprus	dub+gen-u
development	dub+gen-u
dobeh	dub+gen-u
dostih	dub+gen-u
flák	dub+gen-u
grandslam	dub+gen-u
hatchback	dub+gen-u
kasting	dub+gen-u
kurt	dub+gen-u
link	dub+gen-u
mach	dub+gen-u
metlobal	dub+gen-u
mód	dub+gen-u
nástrek	dub+gen-u
net	dub+gen-u
objazd	dub+gen-u
polmaratón	dub+gen-u
prehoz	dub+gen-u
priesak	dub+gen-u
prítlak	dub+gen-u
ratrak	dub+gen-u
remix	dub+gen-u
rozstrel	dub+gen-u
rázvor	dub+gen-u
singl	dub+gen-u
sitcom	dub+gen-u
sken	dub+gen-u
skin	dub+gen-u
soul	dub+gen-u
soundtrack	dub+gen-u
ston	dub+gen-u
stredozápad	dub+gen-u
streh	dub+gen-u
trek	dub+gen-u
underground	dub+gen-u
vhľad	dub+gen-u
vnútroblok	dub+gen-u
vreskot	dub+gen-u
zoom	dub+gen-u
zálusk	dub+gen-u
úprk	dub+gen-u
ľavobok	dub+gen-u
šmejd	dub+gen-u
štuk	dub+gen-u
tras	dub+gen-u
kyberpriestor	dub+gen-u
nepomer	dub+gen-u
autodiel	dub+gen-u
bob	dub+gen-u
futsal	dub+gen-u
facelift	dub+gen-u
firewall	dub+gen-u
multitasking	dub+gen-u
showroom	dub+gen-u
endorfín	dub+gen-u
akryl	dub+gen-u
agar	dub+gen-u
eozín	dub+gen-u
relaps	dub+gen-u
rozbresk	dub+gen-u
vermut	dub+gen-u
maniok	dub+gen-u
konkordát	dub+gen-u
kšeft	dub+gen-u
autopilot	dub+gen-u
blackjack	dub+gen-u
stylus	dub+gen-u
motorsport	dub+gen-u
botník	dub
cop	dub
hrantík	dub
hrbolček	dub
obchoďák	dub
plyšák	dub
rázcestník	dub
sekáčik	dub
vodičák	dub
frank	dub
intrák	dub
pultík	dub
kotúčik	dub
rezanček	dub
vábnik	dub
denníček	dub+drop
perníček	dub+drop
obrobok	dub+drop+gen-u
odpadok	dub+drop+gen-u
odpustok	dub+drop+gen-u
okolok	dub+drop+gen-u
podzemok	dub+drop+gen-u
zápisok	dub+drop+gen-u
hlások	dub+drop+gen-u
banner	dub+loc-i
firmvér	dub+gen-u+loc-i
grál	dub+gen-u+loc-i
malvér	dub+gen-u+loc-i
prúser	dub+gen-u+loc-i
router	dub+loc-i
zádrhel	dub+gen-u+loc-i
korbeľ	stroj
porovnávač	stroj
repozitár	stroj
smerovač	stroj
spaľovač	stroj
stoj	stroj+gen-u
aker	stroj+drop
elektrobicykel	stroj+drop
ľuľkovec	stroj+drop
odstavec	stroj+drop
kel	dub+gen-u
gympel	stroj+drop
silvester	dub+drop+loc-i
center	chlap+drop
norok	had+drop	plural=inanimate
predvčerajšok	dub+drop
remake	dub+gen-u	main=remak
upgrade	dub+gen-u	main=upgrad
iPhone	dub+gen-u	main=iPhon
freeware	dub+gen-u+loc-i	main=freewar
shareware	dub+gen-u+loc-i	main=sharewar
gate	blues
double	blues
spod	dub+gen-u
nespočet	dub+drop+gen-u
nezáujem	dub+drop+gen-u
desaťtisíce	okuliare

# Feminine
audiokniha	žena
bojovka	žena
boliestka	žena
báchorka	žena
cibuľovina	žena
diva	žena
držka	žena
dvojrola	žena
ebola	žena
hepatitída	žena
hovadina	žena
kancelárka	žena
konkubína	žena
kopírka	žena
kreditka	žena
lesba	žena
maskara	žena
myšiarka	žena
nadsádzka	žena
nevina	žena
neziskovka	žena
nečistota	žena
nešika	žena
nika	žena
novinárčina	žena
obora	žena
omaľovánka	žena
osemtisícovka	žena
pergola	žena
platesa	žena
policajtka	žena
predzáhradka	žena
prehadzovačka	žena
prerábka	žena
pípa	žena
ryšavka	žena
samoživiteľka	žena
sandála	žena
sauna	žena
strieľačka	žena
svetluška	žena
vratka	žena
vstavba	žena
výmaľba	žena
výspa	žena
útrapa	žena
ľudovka	žena
štvorkolka	žena
plavka	žena
kosatka	žena
runa	žena
gulička	žena
pohodička	žena
pecka	žena
mozzarella	žena
salsa	žena
gouda	žena
vulva	žena
čivava	žena
beluga	žena
barakuda	žena
rekordmanka	žena
hiragana	žena
sylaba	žena
ftíza	žena
autocisterna	žena
nemluva	žena
antikva	žena
kvasnica	ulica
levica	ulica
sinica	ulica
snežnica	ulica
piča	ulica
eurominca	ulica+gen-í
autopožičovňa	ulica+gen-í
kója	ulica+gen-í
pestovateľňa	ulica+gen-í
služobňa	ulica+gen-í
raja	ulica+gen-í
zvôľa	ulica+gen-í
nevôľa	ulica+gen-í
paža	ulica+gen-í
kompresorovňa	ulica+gen-í
vafľa	ulica+gen-í
ovácia	funkcia
echinacea	idea
beztiaž	dlaň
perej	dlaň
žrď	dlaň
riť	dlaň
chrupšť	dlaň
lumpáreň	dlaň+drop
množiareň	dlaň+drop
nepriazeň	dlaň+drop
šaškáreň	dlaň+drop
kníhtlačiareň	dlaň+drop
lepenkáreň	dlaň+drop
nejasnosť	kosť
nepresnosť	kosť
nečinnosť	kosť
sebaľútosť	kosť
stuhnutosť	kosť
udržateľnosť	kosť
zoslabnutosť	kosť
hádzaná	chyžná
nemocenská	chyžná
premenná	chyžná
talkshow	lady
bežky	noviny
opraty	noviny
boxerky	noviny
narodky	noviny
odbory	preteky
kraťasy	preteky
konope	nožnice+gen-í
neznáma	vedúca	...P[26]=neznámych	...P3=neznámym	...P7=neznámymi
desiata	vedúca	...P[26]=desiatych	...P3=desiatym	...P7=desiatymi
filatelia	funkcia
tyrania	funkcia
tetania	funkcia
jóga	žena
klokočina	žena
alej	dlaň
traky	preteky
trópy	preteky
taroky	preteky
zvedy	preteky
trapy	preteky
medzivrstva	žena
nechuť	kosť
stať	kosť

# Neuter
brodisko	mesto
hniezdisko	mesto
hotelierstvo	mesto
hovno	mesto
kotvisko	mesto
podbruško	mesto
vedro	mesto
vrakovisko	mesto
šťastíčko	mesto
priepadlisko	mesto
promo	mesto
enduro	mesto
nadprirodzeno	mesto+singular
nenávratno	mesto+singular
tajomno	mesto+singular
trápno	mesto+singular
info	mesto+singular
audio	rádio
kvietie	vysvedčenie
nepochopenie	vysvedčenie
podhorie	vysvedčenie
predhradie	vysvedčenie
predsálie	vysvedčenie
prihraničie	vysvedčenie
rozobratie	vysvedčenie
sebapoškodzovanie	vysvedčenie
sebauvedomenie	vysvedčenie
sklanie	vysvedčenie
sranie	vysvedčenie
stredohorie	vysvedčenie
trojmedzie	vysvedčenie
znovuzjednotenie	vysvedčenie
zádverie	vysvedčenie
protiopatrenie	vysvedčenie
obradoslovie	vysvedčenie
nosidlá	skriptá
riadidlá	skriptá
aloe	menu
puzzle	menu
ragby	menu
chilli	menu
reggae	menu
voodoo	menu
renomé	menu
origami	menu
sudoku	menu
akné	menu
šasi	menu
latte	menu
jacuzzi	menu
chardonnay	menu
negližé	menu
apnoe	menu
maggi	menu
sucho	mesto
málo	mesto+singular
šampanské	cestovné
špecifikum	centrum

# Adjectives
barbadoský	pekný
barmský	pekný
baránkový	pekný
beninský	pekný
bezgólový	pekný
bezpilotný	pekný
botswanský	pekný
brandenburský	pekný
budějovický	pekný
cloudový	pekný
darcovský	pekný
debutový	pekný
dejvický	pekný
developerský	pekný
divinový	pekný
dizajnový	pekný
dvojgólový	pekný
džínsový	pekný
eritrejský	pekný
ethernetový	pekný
facebookový	pekný
fanúšikovský	pekný
fotovoltický	pekný
fotovoltaický	pekný
horúcokrvný	pekný
insolvenčný	pekný
iracký	pekný
juhoázijský	pekný
kapverdský	pekný
kladenský	pekný
komiksový	pekný
komorský	pekný
kontingenčný	pekný
koronavírusový	pekný
kráľovohradecký	pekný
letenský	pekný
litoměřický	pekný
množstevný	pekný
mokraďový	pekný
mostecký	pekný
naurský	pekný
nepomucký	pekný
nátierkový	pekný
okruhliakový	pekný
otrlý	pekný
outdoorový	pekný
palauský	pekný
paranoidný	pekný
penaltový	pekný
pohodový	pekný
pokleslý	pekný
polčasový	pekný
popový	pekný
predkolenný	pekný
prehliadnuteľný	pekný
prekotný	pekný
produktový	pekný
proruský	pekný
prostějovský	pekný
prvorepublikový	pekný
punkový	pekný
pupočníkový	pekný
pyrenejský	pekný
päťdverový	pekný
päťhviezdičkový	pekný
päťsetový	pekný
saharský	pekný
samojský	pekný
severokórejský	pekný
seychelský	pekný
smíchovský	pekný
spadaný	pekný
timorský	pekný
tožský	pekný
trinidadský	pekný
trojdverový	pekný
trojsetový	pekný
tuvalský	pekný
třinecký	pekný
vanuatský	pekný
vodoodolný	pekný
vyhnuteľný	pekný
vyslúžilý	pekný
vysokorýchlostný	pekný
vyspytateľný	pekný
vzrastlý	pekný
východonemecký	pekný
výdajný	pekný
weimarský	pekný
zavrhnutiahodný	pekný
zimbabwský	pekný
zverenecký	pekný
zľavový	pekný
únijný	pekný
úprosný	pekný
ústecký	pekný
čadský	pekný
českobudějovický	pekný
čáslavský	pekný
ľúbivý	pekný
šatníkový	pekný
štvorjadrový	pekný
autoimunitný	pekný
jednoloďový	pekný
hokejbalový	pekný
sedembolestný	pekný
andalúzsky	krásny
děčínsky	krásny
juhosudánsky	krásny
korporátny	krásny
moravskosliezsky	krásny
dolnosliezsky	krásny
prihlúply	krásny
prihlúpy	krásny
proeurópsky	krásny
protierózny	krásny
päťcípy	krásny
somálsky	krásny
třebíčsky	krásny
upírsky	krásny
valónsky	krásny
vegánsky	krásny
zlínsky	krásny
šiitsky	krásny
palestínsky	krásny
račiansky	krásny
hontiansky	krásny
melanézsky	krásny
neošúchaný	pekný+affirmative
nepísaný	pekný+affirmative
nečakaný	pekný+affirmative
nepárny	krásny+affirmative
blší	cudzí
dobíjací	cudzí
prepájací	cudzí
upratovací	cudzí
postarší	cudzí
pomladší	cudzí
preživší	cudzí
dedkov	otcov
mamičkin	matkin
nefér	khaki
krimi	khaki
sexi	khaki
hardcore	khaki
inline	khaki
promo	khaki
lila	khaki
rýdzi	rýdzi+graded
navštevovaný	pekný+graded	verb=navštevovať
zürišský	pekný
nedostatkový	pekný+affirmative
neférový	pekný+affirmative
nesebecký	pekný+affirmative
nešportový	pekný+affirmative

# Verbs
dohľadať	chytať	aspect=D
prestrieľať	chytať	aspect=D
prestriedať	chytať	aspect=D
preposielať	chytať	aspect=N
mukať	chytať	aspect=N
šukať	chytať	aspect=N
skomierať	chytať+intransitive	aspect=N
pomaznať	chytať	aspect=D
pokašľať	česať	aspect=D
predoslať	česať	aspect=D
sápať	česať+intransitive	aspect=N
nasrať	brať	aspect=D
posrať	brať	aspect=D
vysrať	brať	aspect=D
zasrať	brať	aspect=D
srať	brať	aspect=N
spriazniť	robiť	aspect=D
strápniť	robiť	aspect=D
zašantiť	robiť+intransitive	aspect=D
vyrokovať	pracovať	aspect=D
vysledovať	pracovať	aspect=D
štruktúrovať	pracovať	aspect=O
inhibovať	pracovať	aspect=O
četovať	pracovať+intransitive	aspect=N
žúrovať	pracovať+intransitive	aspect=N
maknúť	chudnúť+intransitive	aspect=D
zosnúť	chudnúť+nul+intransitive	aspect=D
súznieť	rozumieť+intransitive	aspect=N
dmúť	žuť	aspect=N	present=dme	third=dmú	imperative=dmi	past=dmu	passive=dmut
prásknuť	vládnuť	aspect=D

# Fractions
deväťdesiatina	žena
jedenástina	žena
päťdesiatina	žena
pätnástina	žena
trinástina	žena
štrnástina	žena
tridsaťdvatina	žena
