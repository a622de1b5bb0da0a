# Words of trades and of daily life that the translator needs and the spelling dictionary lacks. Model-labelled.

# Nouns
absolútno	mesto
absťák	dub
adventúra	žena
agregátor	dub
ajťák	dub
akcelerometer	dub+drop+loc-i
akropola	žena
animák	dub
anorektička	žena
antivirotikum	centrum
antivírus	dub+gen-u
aspartam	dub+gen-u
autobusák	dub
autodráha	žena
autoklub	dub+gen-u
autonabíjačka	žena
autosedačka	žena
autovrak	dub+gen-u
backspace	blues
badián	dub+gen-u
balné	cestovné
belička	žena
beloš	had	plural=inanimate
betaverzia	funkcia
bezdlžnosť	kosť
bezzrkadlovka	žena
bichľa	ulica+gen-í
bicykláreň	dlaň+drop
biliarda	žena
bioetanol	dub+gen-u
biomedicína	žena
bitmapa	žena
blikač	stroj
blokátor	dub
bobrík	had	plural=inanimate
bodyčko	mesto
bohorodička	žena
bokovka	žena
bolestné	cestovné
bondovka	žena
boulder	dub+gen-u+loc-i
brmbolček	dub
brnkačka	žena
bruneta	žena
bublifuk	dub+gen-u
buzerácia	funkcia
bývalka	žena
cestujúca	vedúca
cesťák	dub
chalupník	chlap
chobotnička	žena
chodítko	mesto
chorá	chyžná
chrlič	stroj
cintorínček	dub
cirkusák	chlap
coververzia	funkcia
cyklobus	dub+gen-u
cyklojazda	žena
cykloturista	hrdina+i
dabér	chlap
dalamánka	žena
datacentrum	centrum
deaktivácia	funkcia
decák	dub
dekolt	dub+gen-u
demonštrujúci	vedúci
demoverzia	funkcia
deodorant	dub+gen-u
depka	žena
detox	dub+gen-u
deštruktor	dub
dierovačka	žena
dioxín	dub+gen-u
dobytča	dievča+ence
dohľadateľnosť	kosť
dorovnávanie	vysvedčenie
dorážka	žena
doskovka	žena
dostanie	vysvedčenie
dovolateľ	chlap+ia
došok	dub+drop+gen-u
drakobijca	hrdina
dredy	preteky
drevostavba	žena
drevotrieska	žena
duglaska	žena
dusitan	dub+gen-u
dvestokorunáčka	žena
dvojlôžko	mesto
dvojsklo	mesto
dvojvalec	stroj+drop
dózička	žena
džihádista	hrdina+i
elastan	dub+gen-u
elektrocentrála	žena
elektrokotol	stroj+drop
elektrolyzér	dub+loc-i
elektronizácia	funkcia
endoskopia	funkcia
etológia	funkcia
exmanžel	chlap+ia
exmanželka	žena
exoplanéta	žena
exposlanec	chlap+drop
fajnšmeker	chlap
fastfood	dub+gen-u
fibrinogén	dub+gen-u
filmografia	funkcia
fiála	žena
forteľ	stroj
fotečka	žena
fotodokumentácia	funkcia
fotopasca	ulica+gen-í
fungicíd	dub+gen-u
futbalík	dub
fyzioterapeutka	žena
fáro	mesto
gala	žena
galavečer	dub+gen-u+loc-i
geek	chlap
geoportál	dub+gen-u+loc-i
gigabajt	dub+gen-u
gigawatthodina	žena
glyfosát	dub+gen-u
gramoplatňa	ulica+gen-í
grandhotel	dub+gen-u+loc-i
gulášovka	žena
guvernérka	žena
hajtmanka	žena
halušky	noviny
harddisk	dub+gen-u
headset	dub+gen-u
hendikepovaný	hlavný
heterosexuál	chlap
hinduista	hrdina+i
hitovka	žena
hladítko	mesto
hles	dub
hokejbal	dub+gen-u
hokynár	chlap
homofóbia	funkcia
hrateľnosť	kosť
hrdinnosť	kosť
hrebenáč	stroj
hryzadlo	mesto
hydroizolácia	funkcia
hyperinflácia	funkcia
ignorácia	funkcia
imbus	dub+gen-u
indoktrinácia	funkcia
infocentrum	centrum
inovátor	chlap
interaktivita	žena
interface	blues
islamizmus	dub+classical+gen-u
islamizácia	funkcia
iterátor	dub
jazykolam	dub+gen-u
jednohubka	žena
jednolôžko	mesto
jednorazovka	žena
jelienča	dievča+ence
joystick	dub+gen-u
kala	žena
kamerka	žena
kardamóm	dub+gen-u
kartárstvo	mesto
kavalerista	hrdina+i
kec	dub+gen-u
klapačka	žena
klikyhák	dub
klinok	dub+drop+gen-u
klávesista	hrdina+i
klíčok	dub+drop+gen-u
kodek	dub+gen-u
koenzým	dub+gen-u
kogenerácia	funkcia
koka	žena
kokoska	žena
kolaterál	dub+loc-i
koledník	chlap
kombík	dub
komorná	chyžná
komp	dub+gen-u
kompostér	dub+loc-i
komunikátor	dub
konektivita	žena
kontrolér	dub+gen-u+loc-i
konzervant	dub+gen-u
konštruktor	dub
koordinátorka	žena
koproducent	chlap
kopírák	dub
kožička	žena
krajčírik	chlap
kramár	chlap
kremelina	žena
krepovatenie	vysvedčenie
kriminalizácia	funkcia
krovinorez	dub+gen-u
krovisko	mesto
krovák	chlap
krytka	žena
kryvosť	kosť
králičina	žena
kuchtík	chlap
kulajda	žena
kurikulum	centrum
kurkuma	žena
kurzovné	cestovné
kustovnica	ulica
kvapík	dub
kľuk	dub+gen-u
kľukva	žena
laborka	žena
lamino	mesto
lanovie	vysvedčenie
layout	dub+gen-u
lazúra	žena
lematizácia	funkcia
liehomer	dub+gen-u+loc-i
ligurček	dub
limetka	žena
lupiny	noviny
látočka	žena
lícenka	žena
lôžkoviny	noviny
machorast	dub+gen-u
makačka	žena
maklérka	žena
maloletý	hlavný
maloodber	dub+gen-u
mamina	žena
mariňák	chlap
marketplace	blues
marťan	chlap+ia
materská	chyžná
matikár	chlap
mazanec	stroj+drop
mačky	noviny
medzikružie	vysvedčenie
medziplodina	žena
medzisúčet	dub+drop+gen-u
megapixel	dub+gen-u+loc-i
melatonín	dub+gen-u
melír	dub+gen-u
menopauza	žena
metamfetamín	dub+gen-u
metatrieda	žena
meteostanica	ulica
mezonet	dub+gen-u
mikrogram	dub+gen-u
miniaplikácia	funkcia
minibar	dub+gen-u
minibus	dub+gen-u
minipivovar	dub+gen-u
miniseriál	dub+gen-u+loc-i
miniséria	funkcia
mladistvý	hlavný
molica	ulica
monopost	dub+gen-u
mop	dub+gen-u
moreplavba	žena
motoráčik	dub
mour	dub+gen-u
mozgovňa	ulica+gen-í
mrežovie	vysvedčenie
mrzút	chlap
mrštnosť	kosť
muchárik	had	plural=inanimate
multikulturalizmus	dub+classical+gen-u
mulč	stroj
mňamka	žena
nadkolienka	žena
nadriadená	chyžná
nadstrážnik	chlap
nafťák	dub
nahnevanosť	kosť
nakazený	hlavný
nakupujúci	vedúci
nanotechnológia	funkcia
nanovlákno	mesto+gen-ie
napaľovačka	žena
naratív	dub+gen-u
nariedenie	vysvedčenie
naskladnenie	vysvedčenie
nebezpečnosť	kosť
nebožka	žena
nedodržiavanie	vysvedčenie
nedokonalosť	kosť
nedostatočnosť	kosť
nedotknuteľnosť	kosť
neexistencia	funkcia
nefunkčnosť	kosť
nejednoznačnosť	kosť
nekompatibilita	žena
nekompetentnosť	kosť
nemilosť	kosť
nemravnosť	kosť
nenájdenie	vysvedčenie
nenáročnosť	kosť
nenásilie	vysvedčenie
neopatrnosť	kosť
neplatenie	vysvedčenie
neplatič	chlap
neplatnosť	kosť
neplodnosť	kosť
nepohoda	žena
neporozumenie	vysvedčenie
neporušenosť	kosť
neposlušnosť	kosť
nepoužívanie	vysvedčenie
nepočujúci	vedúci
nepravda	žena
nepravidelnosť	kosť
nepredvídateľnosť	kosť
neprijatie	vysvedčenie
nepriznanie	vysvedčenie
nerezident	chlap
nerešpektovanie	vysvedčenie
nerozhodnosť	kosť
nerozvážnosť	kosť
nesplnenie	vysvedčenie
nespojitosť	kosť
nespoľahlivosť	kosť
neuhradenie	vysvedčenie
neurochirurg	chlap
neuroveda	žena
neuvedenie	vysvedčenie
neuznanie	vysvedčenie
neveriaci	vedúci
nevidiaci	vedúci
nevykonanie	vysvedčenie
nevyrovnanosť	kosť
nezdvorilec	chlap+drop
nezvestný	hlavný
nezvyk	dub+gen-u
neúcta	žena
neúroda	žena
nešikovnosť	kosť
nugeta	žena
numerológia	funkcia
náklon	dub+gen-u
nákrčník	dub
nálezné	cestovné
náušník	dub
nôša	ulica+gen-í
obdarovaný	hlavný
obdĺžniček	dub+drop
objednávajúci	vedúci
obnoviteľnosť	kosť
obratisko	mesto
obsadenosť	kosť
obvinená	chyžná
občianik	chlap
obžalovaná	chyžná
ochucovadlo	mesto
odchodné	cestovné
oddeľovač	stroj
odkalisko	mesto
odkladisko	mesto
odkvapkávač	stroj
odličovač	stroj
odlučné	cestovné
odpal	dub+gen-u
odpalisko	mesto
odrast	dub+gen-u
odrezkovanie	vysvedčenie
odrážadlo	mesto
odsávačka	žena
odvetrávanie	vysvedčenie
odvolateľ	chlap+ia
odvápňovač	stroj
odznačik	dub
odčervenie	vysvedčenie
okreska	žena
okuliariky	preteky
olejček	dub
opeľovač	stroj
opláštenie	vysvedčenie
oprávnený	hlavný
opýtaný	hlavný
orechovka	žena
orez	dub+gen-u
organizér	dub+loc-i
ortéza	žena
osteoporóza	žena
oznamujúci	vedúci
ošatka	žena
ošetrovné	cestovné
palubka	žena
panimama	žena
pančuchy	noviny
papája	ulica+gen-í
paracetamol	dub+gen-u
paralympiáda	žena
paralyzér	dub+loc-i
parfumácia	funkcia
parka	žena
parostroj	stroj
parozábrana	žena
parťáčka	žena
pastilka	žena
pasírka	žena
penička	žena
percentil	dub+gen-u
petlica	ulica
piškvorka	žena
plak	dub+gen-u
platnérstvo	mesto
plena	žena
plotostrih	dub+gen-u
plošinovka	žena
plácačka	žena
pneuservis	dub+gen-u
podadresár	stroj
podformulár	stroj
podkategória	funkcia
podkožie	vysvedčenie
podmodul	dub+gen-u
podnadpis	dub+gen-u
podnájomca	hrdina
podoblasť	kosť
podokno	mesto+gen-ie
podotázka	žena
podpoistenie	vysvedčenie
podponuka	žena
podpásovka	žena
podreťazec	stroj+drop
podriadená	chyžná
podrobenosť	kosť
podrúčka	žena
podsedák	dub
podstrom	dub+gen-u
podstránka	žena
podsvietenie	vysvedčenie
podzemka	žena
podzoznam	dub+gen-u
podčiarkovník	dub
podšálka	žena
pohodár	chlap
pohrebné	cestovné
pohrebníctvo	mesto
poistený	hlavný
poistník	chlap
poisťovák	chlap
pojazd	dub+gen-u
pokládka	žena
poldeci	menu
polstrovanie	vysvedčenie
pomúrnica	ulica
popkultúra	žena
posečkanie	vysvedčenie
postihnutý	hlavný
povinný	hlavný
povďak	dub+gen-u
pozink	dub+gen-u
pozostalý	hlavný
poľníček	dub+drop
poškodená	chyžná
poštmajster	chlap+drop+ovia
požičovné	cestovné
pracák	dub
praktičnosť	kosť
prasák	chlap
pravobok	dub+gen-u
predkapela	žena
predlžovačka	žena
prednastavenie	vysvedčenie
prednášajúci	vedúci
predobjednávka	žena
predpierka	žena
predradník	dub
predsedajúci	vedúci
predvádzačka	žena
prehláska	žena
preinštalovanie	vysvedčenie
prejazdnosť	kosť
prekladateľstvo	mesto
preklik	dub
prelepka	žena
prelnutie	vysvedčenie
premokrenie	vysvedčenie
prenositeľnosť	kosť
prepravné	cestovné
preprocesor	dub+gen-u
prerez	dub+gen-u
preznačovanie	vysvedčenie
preťah	dub+gen-u
prieraz	dub+gen-u
prieskumníčka	žena
prievlak	dub+gen-u
prizerajúci	vedúci
probiotikum	centrum
protestujúci	vedúci
prso	mesto
prvouka	žena
prísavka	žena
prísediaci	vedúci
prívažok	dub+drop+gen-u
puberťáčka	žena
puzeta	žena
puškohľad	dub+gen-u
pálkár	chlap
páčidlo	mesto
pôrodné	cestovné
pýtajúci	vedúci
ranený	hlavný
ratan	dub+gen-u
račňa	ulica+gen-í
rebelka	žena
recepčný	hlavný
refinancovanie	vysvedčenie
reinvestícia	funkcia
rekalibrácia	funkcia
reproduktorček	dub
reprosústava	žena
reprák	dub
resetovanie	vysvedčenie
rodičovská	chyžná
rododendrón	dub+gen-u
rotoped	dub+gen-u
routing	dub+gen-u
rozkliknutie	vysvedčenie
rozmetadlo	mesto
roztočec	had+drop	plural=inanimate
rozúčtovanie	vysvedčenie
rukola	žena
rukávik	dub
rusovláska	žena
rádionuklid	dub+gen-u
rýchlonabíjanie	vysvedčenie
rýchlonabíjačka	žena
rýchlovka	žena
rýpal	chlap
sajrajt	dub+gen-u
samoštúdium	múzeum
savosť	kosť
schodíky	preteky
schvátenosť	kosť
sebavyjadrenie	vysvedčenie
sedák	dub
sekaná	chyžná
sienka	žena
sieťotlač	dlaň
silonky	noviny
skatepark	dub+gen-u
skiareál	dub+gen-u+loc-i
skipas	dub+gen-u
sklovec	stroj+drop+singular
skracovačka	žena
skriptovanie	vysvedčenie
skúšajúci	vedúci
slaneček	had+drop	plural=inanimate
sledujúci	vedúci
slizniak	had	plural=inanimate
slohovka	žena
slávka	žena
snehuľa	ulica+gen-í
snowboard	dub+gen-u
snowboardista	hrdina+i
sobášiaci	vedúci
sociálka	žena
socka	žena
sokoliarstvo	mesto
spaliny	noviny
splavenina	žena
spojenkyňa	ulica+gen-í
spolucestujúci	vedúci
spolujazda	žena
spolustraník	chlap
spolužiadateľ	chlap+ia
sponkovačka	žena
sponzoring	dub+gen-u
správcová	chyžná
srandička	žena
starký	hlavný
stavbyvedúci	vedúci
stavebniny	noviny
stepár	chlap
stimulant	dub+gen-u
stopáž	dlaň
stornopoplatok	dub+drop+gen-u
stotník	chlap
stočné	cestovné
streamovanie	vysvedčenie
strkanica	ulica
stromovie	vysvedčenie
stáčiareň	dlaň+drop
subkultúra	žena
subwoofer	dub+gen-u+loc-i
sumarizácia	funkcia
supermodelka	žena
superpohár	stroj
superpoužívateľ	chlap+ia
superschopnosť	kosť
supervízor	chlap
surikata	žena
svedočné	cestovné
sviečková	chyžná
sérotonín	dub+gen-u
sústroj	stroj
súverec	chlap+drop
sťahovák	chlap
tachykardia	funkcia
tampónik	dub
tančiareň	dlaň+drop
tara	žena
teambuilding	dub+gen-u
techničák	dub
tehotná	chyžná
teleportácia	funkcia
tenisák	dub
terapeutka	žena
terawatthodina	žena
termobielizeň	dlaň+drop
termohrnček	dub
tester	dub+gen-u+loc-i
tetička	žena
textovka	žena
thajčina	žena
titernosť	kosť
touchdown	dub+gen-u
touchpad	dub+gen-u
trampota	žena
triedny	známy
trojobal	dub+gen-u
trojsklo	mesto
trojvalec	stroj+drop
trombín	dub+gen-u
trotl	chlap
trámovie	vysvedčenie
tulec	stroj+drop
tutoriál	dub+gen-u+loc-i+ami
tučniačik	had	plural=inanimate
tvrdohlavec	chlap+drop
tônka	žena
ubytovaný	hlavný
umývateľnosť	kosť
vedierko	mesto
vedľajšok	dub+drop+gen-u
vegánstvo	mesto
veka	žena
veraja	ulica+gen-í
vertikutátor	dub
veľkoklub	dub+gen-u
veľmlok	had	plural=inanimate
veľrybár	chlap
viacnáklad	dub+gen-u
videjko	mesto
videodisk	dub+gen-u
videosúbor	dub+gen-u
videoukážka	žena
vidlochvost	had	plural=inanimate
vietnamka	žena
vizuál	dub+gen-u+loc-i
vlakvedúci	vedúci
vodné	cestovné
vodoodolnosť	kosť
vodovky	noviny
volajúci	vedúci
volatilita	žena
volík	had	plural=inanimate
voskovka	žena
vstrik	dub+gen-u
vybíjaná	chyžná
vychytávka	žena
vydatá	chyžná
vykrajovačka	žena
vynáška	žena
vynútiteľnosť	kosť
vypožičiavateľ	chlap+ia
vyvolený	hlavný
vyžínač	stroj
vzduchoprázdno	mesto
víkendovka	žena
výkazníctvo	mesto
výpalné	cestovné
výpotok	dub
výver	dub+gen-u+loc-i
webovka	žena
zadržaný	hlavný
zahusťovadlo	mesto
zaparenina	žena
zapitie	vysvedčenie
zastrihávač	stroj
zastropovanie	vysvedčenie
zlatokopka	žena
zlatovka	žena
zlaňovanie	vysvedčenie
znalečné	cestovné
znovuzavedenie	vysvedčenie
znovuzvolenie	vysvedčenie
zombík	chlap
zomretý	hlavný
zosplatnenie	vysvedčenie
zranený	hlavný
záchyt	dub+gen-u
zádera	žena
zákres	dub+gen-u
zálistok	dub+drop+gen-u
záložca	hrdina
západka	žena
záverečná	chyžná
závislák	chlap
úchop	dub+gen-u
úchyt	dub+gen-u
úchytka	žena
údenka	žena
úhyb	dub+gen-u
úschovné	cestovné
účinník	dub
čabraka	žena
čedar	dub+gen-u
čelovka	žena
černoško	dedo
čipset	dub+gen-u
šamanka	žena
šatičky	noviny
šedina	žena
šikulka	žena
škálovanie	vysvedčenie
škárovka	žena
šlofík	dub
šminky	noviny
šnerovanie	vysvedčenie
šnorchlovanie	vysvedčenie
špíz	dub+gen-u
štetček	dub
štiepkovač	stroj
štikačky	noviny
štikútka	žena
štrajkujúci	vedúci
študentík	chlap
študujúci	vedúci
žalovaná	chyžná
žervé	menu
žiabra	žena
živáčik	had	plural=inanimate
žmolkovanie	vysvedčenie
žmolok	dub+drop+gen-u
žúrka	žena
lievančník	dub
zádržné	cestovné
skreč	stroj
náplavka	žena
nadhod	dub+gen-u
nadhadzovač	chlap
rozparovač	stroj
dvanásťvalec	stroj+drop
hyperpriestor	dub+gen-u
ploskačka	žena
problémista	hrdina+i
prostáčik	chlap
deväťsil	dub+gen-u
štvorkoalícia	funkcia
trojkoalícia	funkcia
pätnásťstovka	žena
dvojliter	stroj+drop
prateta	žena
jednosmerka	žena
vtáčkar	chlap
modráčik	had
chrastavitosť	kosť
výstrek	dub+gen-u
dvadsaťminútovka	žena
žvanec	stroj+drop
rebrovanie	vysvedčenie
murko	dedo
ďakovačka	žena
zošup	dub+gen-u
trsteniarik	had
ružovka	žena
šperkár	chlap
bodík	dub
skorbut	dub+gen-u
bočák	dub
prsíčko	mesto
joule	menu
muštáreň	dlaň+drop
elektorát	dub+gen-u
slaďák	dub
herák	dub
okál	dub+gen-u+loc-i
mikrovlákno	mesto+gen-e
kompostáreň	dlaň+drop
sebaponímanie	vysvedčenie
boľševník	dub
stánkar	chlap
pálivosť	kosť
podbeh	dub+gen-u
bystruška	žena
ľadopád	dub+gen-u
češtinár	chlap
teplúčko	mesto
štvorboj	stroj
valentínka	žena
zášklb	dub+gen-u
krokomer	dub+gen-u+loc-i
sypač	stroj
nadpriemer	dub+gen-u+loc-i
mžitka	žena
zápasníčka	žena
lyžina	žena
slušák	chlap
autolekárnička	žena
predhryz	dub+gen-u
päťvalec	stroj+drop
jednovalec	stroj+drop
nadpražie	vysvedčenie
nedoslýchavosť	kosť
sklápač	stroj
sedlák	chlap
predčíslie	vysvedčenie
skartovačka	žena
podpaľovač	stroj
kapucínka	žena
škrtidlo	mesto
videorozhodca	hrdina
dvadsiatnik	chlap
autoumyváreň	dlaň+drop
prolaps	dub+gen-u
poznávačka	žena
zmiešavač	stroj
mikropôžička	žena
protisvetlo	mesto
kostrava	žena
džínsovina	žena
cvokár	chlap
trebuľka	žena
mikroúver	dub+loc-i
priaznivkyňa	ulica+gen-í
svetlovod	dub+gen-u
štvornožec	chlap+drop
manželík	chlap
machovka	žena
palivomer	dub+gen-u+loc-i
balerínka	žena
plešatosť	kosť
autopriemysel	dub+drop+gen-u
motorkárka	žena
špindúra	žena
makovka	žena
preukaznosť	kosť
sopúch	dub+gen-u
cibuľačka	žena
prívlač	dlaň
ruženín	dub+gen-u
čemerica	ulica
modrica	ulica
dorábka	žena
pohodlíčko	mesto
nenažranosť	kosť
konateľstvo	mesto
kyberbezpečnosť	kosť
borák	dub
medzichladič	stroj
prúserár	chlap
suchohríb	dub
senokos	dub+gen-u
kvetináčik	dub
úveruschopnosť	kosť
hnedovláska	žena
predajkyňa	ulica+gen-í
batôžkar	chlap
dvojstrana	žena
zdvíhačka	žena
šperkárka	žena
dvadsaťštvorka	žena
dvadsaťjednotka	žena
mulčovač	stroj
šarkaniáda	žena
bolístka	žena
autovrakovisko	mesto
riasinka	žena
chrumkavosť	kosť
neprevzatie	vysvedčenie
blázonko	dedo
voľnobežka	žena
drevovýroba	žena
potítko	mesto
predohrev	dub+gen-u
nákladiačik	dub
priestupca	hrdina
striebrotepec	chlap+drop
vaflovač	stroj
mäsožravka	žena
podrebrie	vysvedčenie
záslepka	žena
predlženosť	kosť
rozjasňovač	stroj
sklznica	ulica
radielko	mesto
prevej	stroj
námer	dub+gen-u+loc-i
kropidlo	mesto
tunelík	dub
ohryz	dub+gen-u

# Adjectives
administračný	pekný
alergénny	krásny
ambientný	pekný
anabolický	pekný
anketný	pekný
antidiskriminačný	pekný
antigravitačný	pekný
antioxidačný	pekný
arteriálny	krásny
atopický	pekný
bambucký	pekný
behový	pekný
bezdymový	pekný
bezfúzy	krásny
beznámrazový	pekný
bezoplachový	pekný
bezstavovcový	pekný
bezvreckový	pekný
bezzásahový	pekný
bezúdržbový	pekný
biomedicínsky	krásny
bioplynový	pekný
biotechnologický	pekný
biznisový	pekný
bluesový	pekný
booleovský	pekný
bowlingový	pekný
boxovací	cudzí
bratrovražedný	pekný
brieskny	krásny
brunátny	krásny
bryskný	pekný
bundesligový	pekný
bylinožravý	pekný
bystřický	pekný
béčkový	pekný
bílinský	pekný
cateringový	pekný
celodrevený	pekný
celoobrazovkový	pekný
celorozopínací	cudzí
charterový	pekný
chechtajúci	robiaci
chlumecký	pekný
chrúpajúci	robiaci
chvostnatý	pekný
chápajúci	robiaci
cievnatý	pekný
detoxikačný	pekný
dešifrovací	cudzí
dohľadateľný	pekný
dohľadový	pekný
dojazdový	pekný
dokončovací	cudzí
dokovací	cudzí
doložiteľný	pekný
dopytovací	cudzí
dorazový	pekný
dospelácky	krásny
dovolací	cudzí
doškový	pekný
drkotajúci	robiaci
drásavý	pekný
dvojbajtový	pekný
dvojchvostý	pekný
dvojpísmenový	pekný
editačný	pekný
edukatívny	krásny
ekosystémový	pekný
elektroenergetický	pekný
elfí	cudzí
erektilný	pekný
florbalový	pekný
flísový	pekný
futsalový	pekný
fúzny	krásny
gaelský	pekný
gastrointestinálny	krásny
geolokačný	pekný
gigabajtový	pekný
globalizovaný	pekný
gratinovaný	pekný
grilovací	cudzí
halloweensky	krásny
hiphopový	pekný
hmyzí	cudzí
homofóbny	krásny
horkosladký	pekný
hospicový	pekný
hořický	pekný
hrabajúci	robiaci
hrateľný	pekný
humanoidný	pekný
humózny	krásny
hyalurónový	pekný
hydratovaný	pekný
hydroizolačný	pekný
hypoalergénny	krásny
hádzací	cudzí
imbusový	pekný
imisný	pekný
inakší	cudzí
islamistický	pekný
iteračný	pekný
jasový	pekný
jednopísmenový	pekný
jesenický	pekný
jogurtový	pekný
juhofrancúzsky	krásny
kamienkový	pekný
kandovaný	pekný
karamelizovaný	pekný
kevlarový	pekný
klepajúci	robiaci
klokaní	cudzí
knísajúci	robiaci
kogeneračný	pekný
kohútkový	pekný
kolorimetrický	pekný
kolísajúci	robiaci
kombinovateľný	pekný
kompulzívny	krásny
korkovitý	pekný
kralický	pekný
kvákajúci	robiaci
kváskový	pekný
kývajúci	robiaci
ledecký	pekný
limetkový	pekný
ložený	pekný
lykožrútový	pekný
lymský	pekný
lámajúci	robiaci
lúpajúci	robiaci
mainstreamový	pekný
malíčkový	pekný
mandatórny	krásny
materinodúškový	pekný
medzizubný	pekný
medziľahlý	pekný
metadátový	pekný
micelárny	krásny
mimomaternicový	pekný
mimopražský	pekný
mincovný	pekný
motajúci	robiaci
motorkársky	krásny
mozgovomiechový	pekný
multižánrový	pekný
mulčovací	cudzí
mumlajúci	robiaci
nadefinovaný	pekný
nadregionálny	krásny
nadupaný	pekný
nalepovací	cudzí
naporciovaný	pekný
natáčací	cudzí
navoskovaný	pekný
nazúvací	cudzí
neoliberálny	krásny+affirmative
neopodstatnený	pekný+affirmative
neskonalý	pekný+affirmative
netkaný	pekný+affirmative
neurochirurgický	pekný+affirmative
nositeľný	pekný
notebookový	pekný
náhlavný	pekný
nárazuvzdorný	pekný
nástrčný	pekný
nízkoenergetický	pekný
nízkonákladový	pekný
nízkoprahový	pekný
nízkorozpočtový	pekný
nízkoteplotný	pekný
nízkotučný	pekný
obliehací	cudzí
občerstvovací	cudzí
odbytý	pekný
oddeľovací	cudzí
odkvapkaný	pekný
odkvitnutý	pekný
odličovací	cudzí
odmysliteľný	pekný
odopínateľný	pekný
odsekový	pekný
odvetrávací	cudzí
odvykací	cudzí
oinovatený	pekný
opčný	pekný
orestovaný	pekný
orezový	pekný
oscarový	pekný
osembitový	pekný
osemjadrový	pekný
ostrekovací	cudzí
oteruvzdorný	pekný
ozdravný	pekný
očkový	pekný
padnúci	robiaci
paralympijský	pekný
parfémovaný	pekný
paropriepustný	pekný
participatívny	krásny
pazúrkový	pekný
pečiaci	robiaci
plnotextový	pekný
plynofikovaný	pekný
podsvietený	pekný
podsúvahový	pekný
pohľadový	pekný
poistiteľný	pekný
pojazdový	pekný
pokrový	pekný
poldruhý	pekný
polohovateľný	pekný
polopriehľadný	pekný
polykarbonátový	pekný
popravčí	cudzí
popáleninový	pekný
postapokalyptický	pekný
postsovietsky	krásny
potetovaný	pekný
poučiteľný	pekný
počesaný	pekný
pošírovaný	pekný
pracovnolekársky	krásny
pradúci	robiaci
prateľný	pekný
prebaľovací	cudzí
predinštalovaný	pekný
prednemocničný	pekný
predpripravený	pekný
predvyplnený	pekný
predvádzací	cudzí
prehliadací	cudzí
prehrdzavený	pekný
prehľadový	pekný
prejemný	pekný
prelezený	pekný
premakaný	pekný
prepäťový	pekný
preskúmavací	cudzí
presluhujúci	robiaci
presviedčací	cudzí
presvitajúci	robiaci
priebehový	pekný
prirastený	pekný
proaktívny	krásny
protiimigračný	pekný
protinádorový	pekný
protiraketový	pekný
príbalový	pekný
prísavný	pekný
psychoaktívny	krásny
psychomotorický	pekný
páchnuci	robiaci
párkový	pekný
pórkový	pekný
pôdopokryvný	pekný
rastený	pekný
ratanový	pekný
recyklovateľný	pekný
regeneratívny	krásny
repasovaný	pekný
retailový	pekný
reumatoidný	pekný
reťazcový	pekný
riediteľný	pekný
rokenrolový	pekný
rozbrednutý	pekný
rozopínací	cudzí
rozpadavý	pekný
rozprávací	cudzí
roztvárací	cudzí
ružovučký	pekný
rádiofrekvenčný	pekný
samonivelačný	pekný
samoopaľovací	cudzí
samorezný	pekný
sedlecký	pekný
sedmimístný	pekný
seniorný	pekný
severomoravský	pekný
sexistický	pekný
sfetovaný	pekný
sivohnedý	pekný
skorší	cudzí
skrutkovací	cudzí
skákací	cudzí
slúžený	pekný
snowboardový	pekný
socioekonomický	pekný
sociokultúrny	krásny
softshellový	pekný
specializačný	pekný
splnový	pekný
spomaľovací	cudzí
spätnoväzbový	pekný
steroidný	pekný
stohovateľný	pekný
stonajúci	robiaci
stredomoravský	pekný
stíchnutý	pekný
subsaharský	pekný
sudetonemecký	pekný
superhrdinský	pekný
superhrubý	pekný
supravodivý	pekný
suprový	pekný
svätomartinský	pekný
tabletový	pekný
taštičkový	pekný
teleportačný	pekný
tepový	pekný
tetovací	cudzí
trojlôžkový	pekný
trojpísmenový	pekný
trsnatý	pekný
trônný	pekný
tuniakový	pekný
tápajúci	robiaci
tónovací	cudzí
uhýbajúci	robiaci
ultimátny	krásny
upustený	pekný
uterákový	pekný
ušliapnutý	pekný
valentínsky	krásny
validačný	pekný
veleúspešný	pekný
verejnosprávny	krásny
vetruodolný	pekný
vetruvzdorný	pekný
veľkoobjemový	pekný
viacdotykový	pekný
viacgeneračný	pekný
viackolový	pekný
viacpoužívateľský	pekný
viacstránkový	pekný
viacstĺpcový	pekný
videoherný	pekný
vikingský	pekný
vnútrodenný	pekný
vnútrolebkový	pekný
vnútroočný	pekný
vrhací	cudzí
vyhľadateľný	pekný
vypeckovaný	pekný
vyskakovací	cudzí
vysokoenergetický	pekný
vysokokapacitný	pekný
vysokoteplotný	pekný
vysokoúčinný	pekný
vzrastný	pekný
víriaci	robiaci
výlukový	pekný
zamĺklý	pekný
zapekací	cudzí
zapeklitý	pekný
zapúšťajúci	robiaci
zastávkový	pekný
zavinovací	cudzí
zazmluvnený	pekný
zbelený	pekný
zdrogovaný	pekný
zemiakarsky	krásny
zhabateľný	pekný
zimomrivý	pekný
zmatňujúci	robiaci
zmodraný	pekný
zmutovaný	pekný
znamienkový	pekný
zobcový	pekný
zosinený	pekný
zotletý	pekný
zrkadliaci	robiaci
zvozový	pekný
zákazový	pekný
zálievkový	pekný
zámkový	pekný
závistivý	pekný
áčkový	pekný
úhybný	pekný
časozberný	pekný
červenobiely	krásny
čiernočierny	krásny
ľudovecký	pekný
škrípajúci	robiaci
škálovaný	pekný
škálovateľný	pekný
škárovací	cudzí
šnerovací	cudzí
špaldový	pekný
šuchtajúci	robiaci
žltooranžový	pekný
nechtíkový	pekný
viaczmenný	pekný
zmenný	pekný
mikroceruzkový	pekný
červí	cudzí
deblový	pekný
hrazdený	pekný
dvojklíčnolistový	pekný
zručnostný	pekný
posluchový	pekný
kvasinkový	pekný
vystreľovací	cudzí
odbočovací	cudzí
zúbkový	pekný
šperkársky	krásny
hnedosivý	pekný
murovací	cudzí
zatepľovací	cudzí
obhájiteľný	pekný
močopudný	pekný
zľudovený	pekný
batoľací	cudzí
namožený	pekný
nijaký	pekný
naklápací	cudzí
nehrdzavejúci	robiaci
ľavoruký	pekný
výslnný	pekný
pochôdzny	krásny
polotienistý	pekný
zaostrovací	cudzí
preháňavý	pekný
našľahaný	pekný
hryzací	cudzí
skrášľovací	cudzí
úzkolistý	pekný
vysúťažený	pekný
celofarebný	pekný
vypaľovací	cudzí
vymaznaný	pekný
odstáty	krásny
zaheslovaný	pekný
zosmutnený	pekný
vydávací	cudzí
kompostovací	cudzí
prezliekací	cudzí
odbúrateľný	pekný
odklápací	cudzí
trojramenný	pekný
kocúrí	cudzí
odvetrávaný	pekný
úľavný	pekný
vstrebateľný	pekný
pozerateľný	pekný
trojhlavý	pekný
zhŕňací	cudzí
krájací	cudzí
krúžkovací	cudzí
zasnežovací	cudzí
vzťahovačný	pekný
prerušovací	cudzí
zelenohnedý	pekný
viaczrnný	pekný
odvzdušňovací	cudzí
samozavlažovací	cudzí
štvorhlavý	pekný
nacenený	pekný
prehrávací	cudzí
rýchlonabíjací	cudzí
nadabovaný	pekný
krátkovlasý	pekný
nastreľovací	cudzí
oneskorovací	cudzí
naprasknutý	pekný
odlamovací	cudzí
odpratávací	cudzí
prenášací	cudzí
vyzliekací	cudzí
odlíšiteľný	pekný
tvarovateľný	pekný
skladovateľný	pekný
pripojiteľný	pekný
vzídený	pekný
bezškodový	pekný
mimotelový	pekný
päťpodlažný	pekný
šesťpodlažný	pekný
sedempodlažný	pekný
osempodlažný	pekný
desaťpodlažný	pekný
predpôrodný	pekný
superrýchly	krásny
predštartový	pekný
predpredajný	pekný
popredajný	pekný
kolagénový	pekný
nestranícky	krásny
infúzny	krásny
prvoinštančný	pekný
každotýždenný	pekný
hydromasážny	krásny
pravobrežný	pekný
ľavobrežný	pekný
obchodnoprávny	krásny
malometrážny	krásny
medzirebrový	pekný
šmrncovný	pekný
ketogénny	krásny
drezúrny	krásny
predokenný	pekný
šikanózny	krásny
horúcovodný	pekný
videokonferenčný	pekný
pozáručný	pekný
odkupný	pekný
zaľahnutý	pekný
zdrevnatený	pekný
mimozmluvný	pekný
rozmäknutý	pekný
aknózny	krásny
posvadobný	pekný
rozmrznutý	pekný
antialergénny	krásny
voľnokorenný	pekný

# Verbs
aglutinovať	pracovať	aspect=N
basovať	pracovať	aspect=N
benefitovať	pracovať	aspect=N
bootovať	pracovať	aspect=N
cepovať	pracovať	aspect=N
chňapať	česať	aspect=N
diverzifikovať	pracovať	aspect=O
docvaknúť	chudnúť	aspect=D
dofúknuť	vládnuť	aspect=D
dohustiť	robiť	aspect=D
doinštalovať	pracovať	aspect=D
dorovnávať	chytať	aspect=N
dotočiť	robiť	aspect=D
dozdobiť	robiť	aspect=D
doúčtovať	pracovať	aspect=D
dočerpať	chytať	aspect=D
eskalovať	pracovať	aspect=O
filetovať	pracovať	aspect=N
fláknuť	vládnuť	aspect=D
frustrovať	pracovať	aspect=N
hlučať	kričať	aspect=N
hrotiť	robiť	aspect=N
hydratovať	pracovať	aspect=N
interagovať	pracovať	aspect=N
iterovať	pracovať	aspect=N
kolabovať	pracovať	aspect=N
korelovať	pracovať	aspect=N
krížikovať	pracovať	aspect=N
levitovať	pracovať	aspect=N
menievať	chytať	aspect=N
nabootovať	pracovať	aspect=D
nadefinovať	pracovať	aspect=D
nadychovať	pracovať	aspect=N
nafasovať	pracovať	aspect=D
naklikať	chytať	aspect=D
nakročiť	robiť	aspect=D
nakráčať	chytať	aspect=D
nakvitať	chytať	aspect=N
namapovať	pracovať	aspect=D
namôcť	môcť	aspect=D
napochodovať	pracovať	aspect=D
naporciovať	pracovať	aspect=D
nariediť	robiť	aspect=D
naskladniť	robiť	aspect=D
navoliť	robiť	aspect=D
navŕtavať	chytať	aspect=N
nazdieľať	chytať	aspect=D
našľahať	chytať	aspect=D
nervovať	pracovať	aspect=N
oblbovať	pracovať	aspect=N
obvolať	chytať	aspect=D
odfŕkať	chytať	aspect=N
odhlieniť	robiť	aspect=D
odhmliť	robiť	aspect=D
odhrdzaviť	robiť	aspect=D
odkráčať	chytať	aspect=D
odlíčiť	robiť	aspect=D
odnožovať	pracovať	aspect=N
odpeniť	robiť	aspect=D
odprásknuť	vládnuť	aspect=D
odrezkovať	pracovať	aspect=N
odrovnať	chytať	aspect=D
odčerviť	robiť	aspect=D
odťahať	chytať	aspect=D
otryskať	chytať	aspect=D
papagájovať	pracovať	aspect=N
parametrizovať	pracovať	aspect=O
pikírovať	pracovať	aspect=N
poflakovať	pracovať	aspect=N
poodstúpiť	robiť	aspect=D
potrénovať	pracovať	aspect=D
poupraviť	robiť	aspect=D
povysávať	chytať	aspect=D
povytiahnuť	vládnuť	aspect=D
prednastaviť	robiť	aspect=D
predobjednať	chytať	aspect=D
predradiť	robiť	aspect=D
predvybrať	brať	aspect=D
predvŕtať	chytať	aspect=D
preinštalovať	pracovať	aspect=D
prejasňovať	pracovať	aspect=N
prejazdiť	robiť	aspect=D
prekláňať	chytať	aspect=N
prelúskať	chytať	aspect=D
prenastaviť	robiť	aspect=D
preskladať	chytať	aspect=D
preskúšavať	chytať	aspect=N
preusporiadať	chytať	aspect=D
preučiť	robiť	aspect=D
preškálovať	pracovať	aspect=D
prešľahať	chytať	aspect=D
priemerovať	pracovať	aspect=N
prioritizovať	pracovať	aspect=N
prišuchtať	česať	aspect=D
promenádovať	pracovať	aspect=N
pružiť	robiť	aspect=N
randiť	robiť	aspect=N
rapovať	pracovať	aspect=N
resuscitovať	pracovať	aspect=O
rozbriezdiť	robiť	aspect=D
rozdýchať	chytať	aspect=D
rozpiecť	piecť	aspect=D
sformátovať	pracovať	aspect=D
skalibrovať	pracovať	aspect=D
skaramelizovať	pracovať	aspect=D
sklepnúť	chudnúť	aspect=D
skrbliť	robiť	aspect=N
spolupodieľať	chytať	aspect=N
spoluvlastniť	robiť	aspect=N
spoluzakladať	chytať	aspect=N
spoluzaložiť	robiť	aspect=D
stierkovať	pracovať	aspect=N
tipnúť	chudnúť	aspect=D
trôniť	robiť	aspect=N
ubrzdiť	robiť	aspect=D
uceliť	robiť	aspect=D
uchechtnúť	chudnúť	aspect=D
uhasínať	chytať	aspect=N
uhnívať	chytať	aspect=N
umiešať	chytať	aspect=D
umixovať	pracovať	aspect=D
usrkávať	chytať	aspect=N
uzobávať	chytať	aspect=N
vcucnúť	chudnúť	aspect=D
verziovať	pracovať	aspect=N
vizualizovať	pracovať	aspect=O
vmasírovať	pracovať	aspect=D
vskočiť	robiť	aspect=D
vydymovať	pracovať	aspect=N
vyfiltrovať	pracovať	aspect=D
vyhecovať	pracovať	aspect=D
vykrájať	chytať	aspect=D
vynadávať	chytať	aspect=D
vyparkovať	pracovať	aspect=D
vyplodiť	robiť	aspect=D
vyrašiť	robiť	aspect=D
vyskladať	chytať	aspect=D
vyspraviť	robiť	aspect=D
vytvrdnúť	chudnúť	aspect=D
vyštipovať	pracovať	aspect=N
vyžiť	žuť	aspect=D
zapichať	chytať	aspect=D
zapiť	žuť	aspect=D
zaplácať	chytať	aspect=D
zapátrať	chytať	aspect=D
zarezervovať	pracovať	aspect=D
zariskovať	pracovať	aspect=D
zatraktívniť	robiť	aspect=D
zavŕtavať	chytať	aspect=N
zavŕzať	chytať	aspect=D
zazálohovať	pracovať	aspect=D
zaúpieť	rozumieť	aspect=D
zhúpnuť	vládnuť	aspect=D
znežnieť	rozumieť	aspect=D
zosklovatieť	rozumieť	aspect=D
zosplatniť	robiť	aspect=D
zozlatnúť	chudnúť	aspect=D
zviklať	chytať	aspect=D
škálovať	pracovať	aspect=N
žmolkovať	pracovať	aspect=N
zaviečkovať	pracovať	aspect=D
skrečovať	pracovať	aspect=N
schrumkavieť	rozumieť	aspect=D
skonzultovať	pracovať	aspect=D
prelnúť	chudnúť	aspect=D
vyhoniť	robiť	aspect=D
zaskákať	chytať	aspect=D
rozoznievať	chytať	aspect=N
nacúvať	chytať+intransitive	aspect=D
nadojčiť	robiť	aspect=D
hapkať	chytať	aspect=N
prituhovať	pracovať	aspect=N
triezvieť	rozumieť	aspect=N
naskúšať	chytať	aspect=D
ukočírovať	pracovať	aspect=D
predosielať	chytať	aspect=N
prespievať	chytať	aspect=D
preformulovať	pracovať	aspect=D
rozmachnúť	chudnúť	aspect=D
nacapať	chytať	aspect=D
znovuotvoriť	robiť	aspect=D
pritvrdzovať	pracovať	aspect=N
ťažknúť	chudnúť	aspect=N
preparkovať	pracovať	aspect=D
zasúťažiť	robiť	aspect=D
odšoférovať	pracovať	aspect=D
počíhať	chytať	aspect=D
vysúťažiť	robiť	aspect=D
nastúpať	chytať	aspect=D
prehospodáriť	robiť	aspect=D
zlaňovať	pracovať	aspect=N
prepršať	chytať	aspect=D
zablázniť	robiť	aspect=D
naťuknúť	chudnúť	aspect=D
pojazdiť	robiť	aspect=D
rozšupnúť	chudnúť	aspect=D
vyškrabnúť	chudnúť	aspect=D
odvetrávať	chytať	aspect=N
šaškovať	pracovať	aspect=N
ukecať	chytať+intransitive	aspect=D
vycucnúť	chudnúť	aspect=D
pretaktovať	pracovať	aspect=D
šnorchlovať	pracovať	aspect=N
vytackať	chytať	aspect=D
preobsadiť	robiť	aspect=D
zošplhať	chytať	aspect=D
skasírovať	pracovať	aspect=D
premasírovať	pracovať	aspect=D
rozšantiť	robiť+intransitive	aspect=D
dopnúť	chudnúť	aspect=D
naceniť	robiť	aspect=D
odročovať	pracovať	aspect=N
priobjednať	chytať	aspect=D
preobjednať	chytať	aspect=D
zazmluvniť	robiť	aspect=D
predskočiť	robiť	aspect=D
včeláriť	robiť	aspect=N
zarybárčiť	robiť	aspect=D
cvrnknúť	chudnúť	aspect=D
zneprístupniť	robiť	aspect=D
žužlať	chytať	aspect=N
preformátovať	pracovať	aspect=D
nasčítať	chytať	aspect=D
zašľahávať	chytať	aspect=N
premlčovať	pracovať	aspect=N
odburiňovať	pracovať	aspect=N
zošpendliť	robiť	aspect=D
obvolávať	chytať	aspect=N
zneviditeľniť	robiť	aspect=D
podpivničiť	robiť	aspect=D
napriahať	chytať	aspect=N
preklikávať	chytať	aspect=N
halekať	chytať	aspect=N
napatlať	chytať	aspect=D
sklamávať	chytať	aspect=N
porevúvať	chytať	aspect=N
uchytávať	chytať	aspect=N
dodaniť	robiť	aspect=D
prihrýzať	chytať	aspect=N
vysťahúvať	chytať	aspect=N
pýtavať	chytať	aspect=N
znevierohodniť	robiť	aspect=D
odblšiť	robiť	aspect=D
podsvietiť	robiť	aspect=D
sprevádzkúvať	chytať	aspect=N

# Adverbs
bryskne	pekne
chvatne	pekne
cudzo	pekne
dermatologicky	pekne
diskusne	pekne
dochrumkava	adverb
domäkka	adverb
dospelo	pekne
hrdinne	pekne
kontrolovane	pekne
milostne	pekne
nadštandardne	pekne
namol	adverb
nehnuto	pekne+affirmative
nepokryte	pekne+affirmative
neskonale	pekne+affirmative
neskrotne	pekne+affirmative
nevyliečiteľne	pekne+affirmative
obranne	pekne
odnepamäti	adverb
ohromene	pekne
opojene	pekne
perzsky	pekne
preveľmi	adverb
protivne	pekne
prvoplánovo	pekne
päťnásobne	pekne
rano	pekne
rodovo	pekne
samoľúbo	pekne
skladom	adverb
skleslo	pekne
skúpo	pekne
snažne	pekne
sofistikovane	pekne
stonásobne	pekne
trúfalo	pekne
udýchane	pekne
zahĺbene	pekne
zatvrdnuto	pekne
nutrične	pekne
gýčovo	pekne
srandovne	pekne
ovládateľne	pekne
darčekovo	pekne
gumák	dub
